// Accents and widths of Latin, Greek and Cyrillic letters, and of katakana. The pairs are Unicode's decompositions.
import { characters, codePointAt, firstCharacter } from '../../reflex/core/text/utf8';

/** For each combining mark: a letter that has it, that letter without it, and so on. */
const COMPOSED = [
  ['\u0300', 'ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy'],
  ['\u0301', 'ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήηίιΰϋόο'],
  ['\u0301', 'ύυώωϓϒЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư'],
  ['\u0302', 'ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹỘỌộọ'],
  ['\u0303', 'ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy'],
  ['\u0304', 'ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣиӮУӯуḠGḡgḸḶḹḷṜṚṝṛ'],
  ['\u0306', 'ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạ'],
  ['\u0307', 'ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊXẋxẎYẏyẛſ'],
  ['\u0308', 'ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυϔϒЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИӥиӦОӧоӪӨӫөӬЭӭэӰУӱуӴЧӵчӸЫӹыḦHḧhṎÕṏõṺŪ'],
  ['\u0308', 'ṻūẄWẅwẌXẍxẗt'],
  ['\u0309', 'ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy'],
  ['\u030a', 'ÅAåaŮUůuẘwẙy'],
  ['\u030b', 'ŐOőoŰUűuӲУӳу'],
  ['\u030c', 'ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧgǨKǩkǮƷǯʒǰjȞHȟh'],
  ['\u030f', 'ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ'],
  ['\u0311', 'ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu'],
  ['\u031b', 'ƠOơoƯUưu'],
  ['\u0323', 'ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy'],
  ['\u0324', 'ṲUṳu'],
  ['\u0325', 'ḀAḁa'],
  ['\u0326', 'ȘSșsȚTțt'],
  ['\u0327', 'ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh'],
  ['\u0328', 'ĄAąaĘEęeĮIįiŲUųuǪOǫo'],
  ['\u032d', 'ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu'],
  ['\u032e', 'ḪHḫh'],
  ['\u0330', 'ḚEḛeḬIḭiṴUṵu'],
  ['\u0331', 'ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh'],
] as const;

/** A character, its plain form, and so on. Unicode does not take a stroke for a mark. */
const VARIANTS = [
  'øoØOłlŁLđdĐDħhĦHŧtŦTıi\u3000 ',
  '｡。｢「｣」､、･・ｦヲｧァｨィｩゥｪェｫォｬャｭュｮョｯッｰーｱアｲイｳウｴエｵオｶカｷキｸクｹケｺコｻサｼシｽスｾセｿソ',
  'ﾀタﾁチﾂツﾃテﾄトﾅナﾆニﾇヌﾈネﾉノﾊハﾋヒﾌフﾍヘﾎホﾏマﾐミﾑムﾒメﾓモﾔヤﾕユﾖヨﾗラﾘリﾙルﾚレﾛロﾜワﾝン',
];

const FIRST_WIDE_ASCII = 0xff01;
const LAST_WIDE_ASCII = 0xff5e;

function readPairs(text: string, into: LuaMap<string, string>, suffix = ''): void {
  const all = characters(text);
  for (let i = 0; i < all.length; i += 2) into.set(all[i]!, all[i + 1]! + suffix);
}

const decompositions = new LuaMap<string, string>();
for (const [mark, letters] of COMPOSED) readPairs(letters, decompositions, mark);
const variants = new LuaMap<string, string>();
for (const text of VARIANTS) readPairs(text, variants);

/** The glyph as a letter and its marks, however it was spelt. */
export function decompose(glyph: string): string {
  const head = firstCharacter(glyph);
  const parts = decompositions.get(head);
  return parts === undefined ? glyph : decompose(parts + string.sub(glyph, head.length + 1));
}

/** The glyph without its marks, in its usual width. */
export function plain(glyph: string): string {
  const head = firstCharacter(decompose(glyph));
  const codePoint = codePointAt(head, 1);
  const isWideAscii = codePoint >= FIRST_WIDE_ASCII && codePoint <= LAST_WIDE_ASCII;
  return isWideAscii ? string.char(codePoint - FIRST_WIDE_ASCII + 0x21) : (variants.get(head) ?? head);
}
