-- Generated from src/jump2d/match/accents.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____utf8 = require("reflex.core.text.utf8")
local characters = ____utf8.characters
local codePointAt = ____utf8.codePointAt
local firstCharacter = ____utf8.firstCharacter
--- For each combining mark: a letter that has it, that letter without it, and so on.
local COMPOSED = {
    {"̀", "ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy"},
    {"́", "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήηίιΰϋόο"},
    {"́", "ύυώωϓϒЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư"},
    {"̂", "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹỘỌộọ"},
    {"̃", "ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    {"̄", "ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣиӮУӯуḠGḡgḸḶḹḷṜṚṝṛ"},
    {"̆", "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạ"},
    {"̇", "ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊXẋxẎYẏyẛſ"},
    {"̈", "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυϔϒЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИӥиӦОӧоӪӨӫөӬЭӭэӰУӱуӴЧӵчӸЫӹыḦHḧhṎÕṏõṺŪ"},
    {"̈", "ṻūẄWẅwẌXẍxẗt"},
    {"̉", "ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    {"̊", "ÅAåaŮUůuẘwẙy"},
    {"̋", "ŐOőoŰUűuӲУӳу"},
    {"̌", "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧgǨKǩkǮƷǯʒǰjȞHȟh"},
    {"̏", "ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ"},
    {"̑", "ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu"},
    {"̛", "ƠOơoƯUưu"},
    {"̣", "ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy"},
    {"̤", "ṲUṳu"},
    {"̥", "ḀAḁa"},
    {"̦", "ȘSșsȚTțt"},
    {"̧", "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh"},
    {"̨", "ĄAąaĘEęeĮIįiŲUųuǪOǫo"},
    {"̭", "ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu"},
    {"̮", "ḪHḫh"},
    {"̰", "ḚEḛeḬIḭiṴUṵu"},
    {"̱", "ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh"}
}
--- A character, its plain form, and so on. Unicode does not take a stroke for a mark.
local VARIANTS = {"øoØOłlŁLđdĐDħhĦHŧtŦTıi　 ", "｡。｢「｣」､、･・ｦヲｧァｨィｩゥｪェｫォｬャｭュｮョｯッｰーｱアｲイｳウｴエｵオｶカｷキｸクｹケｺコｻサｼシｽスｾセｿソ", "ﾀタﾁチﾂツﾃテﾄトﾅナﾆニﾇヌﾈネﾉノﾊハﾋヒﾌフﾍヘﾎホﾏマﾐミﾑムﾒメﾓモﾔヤﾕユﾖヨﾗラﾘリﾙルﾚレﾛロﾜワﾝン"}
local FIRST_WIDE_ASCII = 65281
local LAST_WIDE_ASCII = 65374
local function readPairs(text, into, suffix)
    if suffix == nil then
        suffix = ""
    end
    local all = characters(text)
    do
        local i = 0
        while i < #all do
            into[all[i + 1]] = all[i + 1 + 1] .. suffix
            i = i + 2
        end
    end
end
local decompositions = {}
for ____, ____value in ipairs(COMPOSED) do
    local mark = ____value[1]
    local letters = ____value[2]
    readPairs(letters, decompositions, mark)
end
local variants = {}
for ____, text in ipairs(VARIANTS) do
    readPairs(text, variants)
end
--- The glyph as a letter and its marks, however it was spelt.
function ____exports.decompose(glyph)
    local head = firstCharacter(glyph)
    local parts = decompositions[head]
    return parts == nil and glyph or ____exports.decompose(parts .. string.sub(glyph, #head + 1))
end
--- The glyph without its marks, in its usual width.
function ____exports.plain(glyph)
    local head = firstCharacter(____exports.decompose(glyph))
    local codePoint = codePointAt(head, 1)
    local isWideAscii = codePoint >= FIRST_WIDE_ASCII and codePoint <= LAST_WIDE_ASCII
    return isWideAscii and string.char(codePoint - FIRST_WIDE_ASCII + 33) or (variants[head] or head)
end
return ____exports
