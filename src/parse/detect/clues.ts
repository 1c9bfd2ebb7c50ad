// A short sentence has few n-grams. Its function words and its letters help to tell the languages
// that Stemma parses from each other, and from their nearest kin.

function clues(letters: string, words: string): { foreign: RegExp; words: ReadonlySet<string> } {
  return { foreign: new RegExp(`[^a-z${letters}]`), words: new Set(words.split(/\s+/)) };
}

/** `foreign` finds a letter that the language does not use. */
export const CLUES = {
  en: clues(
    '',
    `a an and are at be but by can did do does for from had has have he her him his i in is it me my
    no not of on or our she that the their them they this to us was we were what who will with you your`,
  ),
  fr: clues(
    'àâçéèêëîïôœùû',
    `a à au aux avec c ce cette d dans de des du elle en es est et il ils j je l la le les lui m ma me mes
    moi mon n ne nous on ont pas pour qu que qui s sa se ses son sont suis sur t ta te toi ton tu un une vous y`,
  ),
  de: clues(
    'äöüß',
    `am auf bin das dem den der dich die dir du ein eine einen er es hat ich ihm ihn ihr im in ist mein
    meine mich mir mit nicht sich sie sind und uns von war was wer wir zu`,
  ),
  it: clues(
    'àèéìòù',
    `a al alla che chi ci con da del della di e è gli glielo ha hanno ho i il in io l la le lei lo lui ma mi mia
    mio ne nel noi non per si sono sua suo ti tu un una uno vi voi`,
  ),
  es: clues(
    'áéíñóúü',
    `a al con de del el él ella en es está estoy ha hay la las le les lo los me mi mis muy ni no nos os para
    pero por que qué quién se son su sus te tu tú un una y ya yo`,
  ),
  pt: clues(
    'áàâãçéêíóôõú',
    `a à ao as bem com da das de do dos e é ela ele eles em está estou eu foi lhe mas me meu minha muito na
    não no nos nós o os para pelo por que quem se seu sua te tem tu um uma você vou`,
  ),
  ca: clues(
    'àçéèíïóòúü',
    `a això al amb aquest aquesta d de del el els em en ens es és està et ha hi ho i jo l la les li m
    meu meva molt no per però que què s seu seva són un una va vaig`,
  ),
  nl: clues(
    'éëï',
    'dat de die een en er heb heeft het hij ik in is je met mijn niet op te van wat we ze zij zijn',
  ),
};
