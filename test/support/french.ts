// A small French training set, model-labelled and without tags.
import { build } from './notation.ts';

export function tokensOf(sentence: string) {
  return sentence.split(' ').map((form) => ({ form, tag: '' }));
}

export const FRENCH_TRAINING = [
  ['Marie chante .', '[V chante ^. [N Marie]]'],
  ['Le chat dort .', '[V dort ^. [N ~Le chat]]'],
  ['Le chien mange la soupe .', '[V mange ^. [N ~Le chien] [N ~la soupe]]'],
  ['Paul regarde la mer .', '[V regarde ^. [N Paul] [N ~la mer]]'],
  ['La fille lit un livre .', '[V lit ^. [N ~La fille] [N ~un livre]]'],
  ['Il ouvre la porte .', '[V ouvre ^. [N Il] [N ~la porte]]'],
  ['Elle aime les fleurs rouges .', '[V aime ^. [N Elle] [N ~les fleurs [J rouges]]]'],
  ['Le petit garçon mange une pomme .', '[V mange ^. [N ~Le garçon [J petit]] [N ~une pomme]]'],
  ['Un chat noir traverse la rue .', '[V traverse ^. [N ~Un chat [J noir]] [N ~la rue]]'],
  [
    'Marie cherche un petit chien noir .',
    '[V cherche ^. [N Marie] [N ~un chien [J petit] [J noir]]]',
  ],
  ['La vieille dame ferme la fenêtre .', '[V ferme ^. [N ~La dame [J vieille]] [N ~la fenêtre]]'],
  ['Paul porte une chemise blanche .', '[V porte ^. [N Paul] [N ~une chemise [J blanche]]]'],
  ['Les enfants jouent dans le jardin .', '[V jouent ^. [N ~Les enfants] [N>A ~dans ~le jardin]]'],
  ['Le chat dort sur la table .', '[V dort ^. [N ~Le chat] [N>A ~sur ~la table]]'],
  [
    'Elle travaille dans une grande ville .',
    '[V travaille ^. [N Elle] [N>A ~dans ~une ville [J grande]]]',
  ],
  ['Il pose le livre sur la chaise .', '[V pose ^. [N Il] [N ~le livre] [N>A ~sur ~la chaise]]'],
  [
    'Marie lit une lettre dans la cuisine .',
    '[V lit ^. [N Marie] [N ~une lettre] [N>A ~dans ~la cuisine]]',
  ],
  ['Le frère de Paul chante .', '[V chante ^. [N ~Le frère [N>J ~de Paul]]]'],
  ['Il aime la maison de Marie .', '[V aime ^. [N Il] [N ~la maison [N>J ~de Marie]]]'],
  [
    'Le chien de la voisine cherche un os .',
    '[V cherche ^. [N ~Le chien [N>J ~de ~la voisine]] [N ~un os]]',
  ],
  [
    'Elle ouvre la porte de la cuisine .',
    '[V ouvre ^. [N Elle] [N ~la porte [N>J ~de ~la#2 cuisine]]]',
  ],
  ['Paul a mangé le pain .', '[V ~a mangé ^. [N Paul] [N ~le pain]]'],
  ['La fille a trouvé une clé .', '[V ~a trouvé ^. [N ~La fille] [N ~une clé]]'],
  ['Il a souvent regardé la mer .', '[V ~a regardé ^. [N Il] [A souvent] [N ~la mer]]'],
  [
    'Les enfants ont chanté dans la rue .',
    '[V ~ont chanté ^. [N ~Les enfants] [N>A ~dans ~la rue]]',
  ],
  ['Marie parle lentement .', '[V parle ^. [N Marie] [A lentement]]'],
  [
    'Le garçon ferme doucement la porte .',
    '[V ferme ^. [N ~Le garçon] [A doucement] [N ~la porte]]',
  ],
  ['Elle chante souvent .', '[V chante ^. [N Elle] [A souvent]]'],
  ['Le chien ne dort pas .', '[V dort ^. [N ~Le chien] [A ~ne pas]]'],
  ['Paul ne mange pas la soupe .', '[V mange ^. [N Paul] [A ~ne pas] [N ~la soupe]]'],
  ['Elle ne ferme jamais la fenêtre .', '[V ferme ^. [N Elle] [A ~ne jamais] [N ~la fenêtre]]'],
  [
    'Les enfants ne regardent pas le chat .',
    '[V regardent ^. [N ~Les enfants] [A ~ne pas] [N ~le chat]]',
  ],
  ['Paul et Marie chantent .', '[V chantent ^. {N &et +[N Paul] +[N Marie]}]'],
  ['Il mange le pain et la pomme .', '[V mange ^. [N Il] {N &et +[N ~le pain] +[N ~la pomme]}]'],
  [
    'Le garçon et la fille regardent la mer .',
    '[V regardent ^. {N &et +[N ~Le garçon] +[N ~la fille]} [N ~la#2 mer]]',
  ],
  ['Marie chante et danse .', '{V &et ^. +[V chante] +[V danse] [N Marie]}'],
  [
    'Elle cherche un livre , une clé et une lettre .',
    '[V cherche ^. [N Elle] {N &, &et +[N ~un livre] +[N ~une clé] +[N ~une#2 lettre]}]',
  ],
  ['Paul pense que Marie dort .', '[V pense ^. [N Paul] [V>N ~que dort [N Marie]]]'],
  [
    'Il dit que le chat mange le pain .',
    '[V dit ^. [N Il] [V>N ~que mange [N ~le chat] [N ~le#2 pain]]]',
  ],
  [
    'La dame pense que Paul a trouvé le chien .',
    '[V pense ^. [N ~La dame] [V>N ~que ~a trouvé [N Paul] [N ~le chien]]]',
  ],
].map(([sentence, notation]) => build(sentence, notation));
