// The relations of UD 2, and the names that other schemes have for them.
import { setOf } from '../../base/tables.ts';

const UNIVERSAL = setOf(`acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj
  dep det discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl
  orphan parataxis punct reparandum root vocative xcomp`);

/** Stands for whichever modifier suits the tags of the word and its head. */
export const MODIFIER = 'mod';
/** What a preposition, a subordinator or an auxiliary governs, in schemes where these are heads. */
export const COMPLEMENT = 'comp';
/** UD 1 links each remnant of a gapped clause to its counterpart in the full one. */
export const REMNANT = 'remnant';

const SCHEMES = ['UD 1', 'Stanford or spaCy', 'SUD'] as const;
export type Scheme = (typeof SCHEMES)[number];

const RENAMINGS: Readonly<Record<Scheme, string>> = {
  'UD 1': `dobj=obj nsubjpass=nsubj:pass csubjpass=csubj:pass auxpass=aux:pass name=flat:name
    foreign=flat:foreign mwe=fixed neg=advmod:neg remnant=${REMNANT}`,
  'Stanford or spaCy': `prep=${MODIFIER} vmod=${MODIFIER} partmod=${MODIFIER} infmod=${MODIFIER}
    pobj=${COMPLEMENT} pcomp=${COMPLEMENT} agent=obl:agent dative=obl:arg attr=xcomp acomp=xcomp
    oprd=xcomp nn=compound number=compound hmod=compound nounmod=nmod num=nummod poss=nmod:poss
    possessive=case prt=compound:prt predet=det:predet preconj=cc:preconj rcmod=acl:relcl
    relcl=acl:relcl quantmod=advmod npadvmod=obl:npmod npmod=obl:npmod tmod=obl:tmod complm=mark
    purpcl=advcl intj=discourse meta=dep abbrev=appos hyph=punct`,
  SUD: `subj=nsubj subj@pass=nsubj:pass subj@expl=expl:subj comp=${COMPLEMENT}
    comp:obj=${COMPLEMENT} comp:aux=${COMPLEMENT}:aux comp:obl=obl:arg comp:obl@agent=obl:agent
    comp:pred=xcomp comp:cleft=advcl:cleft mod=${MODIFIER} udep=${MODIFIER} mod@relcl=acl:relcl
    mod@poss=nmod:poss udep@poss=nmod:poss det@poss=det:poss compound@prt=compound:prt unk=dep
    unk@fixed=fixed conj:coord=conj conj:appos=appos conj:dicto=reparandum @expl=expl`,
};

interface Renaming {
  readonly label: string;
  /** Absent for a relation of UD 2. */
  readonly scheme?: Scheme;
}

const RENAMED = new Map(
  SCHEMES.flatMap((scheme) =>
    [...setOf(RENAMINGS[scheme])].map((pair): [string, Renaming] => {
      const [written, label] = pair.split('=');
      return [written, { label, scheme }];
    }),
  ),
);

/** An unknown subtype, or SUD's `@` feature, falls back to its base. Null if that is unknown too. */
export function renamingOf(written: string): Renaming | null {
  const label = written.toLowerCase();
  const [plain, deep] = label.split('@');
  const [base] = plain.split(':');
  const exact = RENAMED.get(label) ?? RENAMED.get(`@${deep}`) ?? RENAMED.get(plain);
  return exact ?? (UNIVERSAL.has(base) ? { label: plain } : (RENAMED.get(base) ?? null));
}

/** Whether a relation tells nothing, so that the word's tag has to. */
export function isVague(relation: string): boolean {
  return relation === 'dep' || !UNIVERSAL.has(relation);
}
