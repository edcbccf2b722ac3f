// The argument list of every routine, so that one harness can call them all.
//
//   a        a real                 w[lw]     a real array, with its declared length
//   #n       an integer             #iw[liw]  an integer array
//   &result  a Ref                  f(style)  a callback; see callbacks.ts
//   @comm    anything else
//
// A Ref is an output, and so is an array after &. After ~, either is an input too.

const W = "epsabs epsrel &result &abserr &w[lw] #lw &#iw[liw] #liw ~ifail";
const info = (reals = "4*maxsub", integers = "max(maxsub,4)"): string =>
  `epsabs epsrel #maxsub &result &abserr &rinfo[${reals}] &#iinfo[${integers}]`;
const BREAK_INFO = info("4*max(maxsub,npts)+npts+6", "2*max(maxsub,npts)+npts+4");
const USER = "@iuser @ruser @cpuser ~ifail";
const RULE = "#n &weight[n] &abscis[n]";
const LATTICE = "#npts ~vk[ndim] #nrand";
const QP = "epsabs epsrel #max_num_subint &result &abserr @qp @comm @fail";
const OPTIONS = "#iopts[100] opts[100]";
const BOX = "a[ndim] b[ndim]";

/** The routines whose C twin differs only in its last letter and its last arguments. */
const SHARED = {
  d01ra: `~irevcm #ni a b &sid &#needi[ni] ~x[lenx] #lenx &nx fm[0] #ldfm &dinest[ni] &errest[ni] ${OPTIONS} &#icom[licom] #licom &com[lcom] #lcom`,
  d01rc: `#ni &lenxrq &ldfmrq &sdfmrq &licmin &licmax &lcmin &lcmax ${OPTIONS}`,
  d01zk: "@optstr ~#iopts[liopts] #liopts ~opts[lopts] #lopts",
  d01td: "#n a[n] ~b[n] ~c[n] muzero &weight[n] &abscis[n]",
  d01te: "#n mu[2*n+1] &a[n] &b[n] &c[n]",
  d01gy: "#ndim #npts &vk[ndim]",
  d01gz: "#ndim #np1 #np2 &vk[ndim]",
};

/** The same, with a callback that is given user data. */
const SHARED_WITH_DATA = {
  d01rg: "a b f(user) epsabs epsrel &dinest &errest &nevals",
  d01es: `#ni #ndim f(sparse) #maxdlv[ndim] &dinest[ni] &errest[ni] &#ivalid[ni] ${OPTIONS}`,
  d01ub: "f(vector) #n &ans",
};

function ending(
  signatures: Record<string, string>,
  letter: string,
  last: string,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(signatures).map(([stem, list]) => [stem + letter, `${list} ${last}`]),
  );
}

const PRODUCT = "#ndim #nptvec[ndim] #lwa weight[lwa] abscis[lwa] f(point)";
const ITERATED = "ya yb phi1(inner) phi2(inner) f(plane) absacc &ans &npts";
const MAPPED_BALL = "#ndim f(point) sigma region(region) #limit r0 u &result &ncalls";
const ORDERS = "f(point) ~minord #maxord ~finvls[maxord] &esterr";

export const FORTRAN: Record<string, string> = {
  d01atf: `f(vector) a b ${W}`,
  d01ajf: `f(scalar) a b ${W}`,
  d01rjf: `f(user) a b ${info()} ${USER}`,
  d01akf: `f(scalar) a b ${W}`,
  d01auf: `f(vector) a b #key ${W}`,
  d01rkf: `f(user) a b #key ${info()} ${USER}`,
  d01alf: `f(scalar) a b #npts points[npts] ${W}`,
  d01rlf: `f(user) a b #npts points[npts] ${BREAK_INFO} ${USER}`,
  d01amf: `f(scalar) bound #inf ${W}`,
  d01rmf: `f(user) bound #inf ${info()} ${USER}`,
  d01anf: `g(scalar) a b omega #key ${W}`,
  d01apf: `g(scalar) a b alfa beta #key ${W}`,
  d01aqf: `g(scalar) a b c ${W}`,
  d01asf:
    "g(scalar) a omega #key epsabs &result &abserr #limlst &lst &erlst[limlst] &rslst[limlst] &#ierlst[limlst] &w[lw] #lw &#iw[liw] #liw ~ifail",
  d01bdf: "f(scalar) a b epsabs epsrel &result &abserr",
  d01ahf: "a b epsr &npts &relerr f(scalar) #nlimit ~ifail",
  d01arf: "a b f(scalar) relacc absacc #maxrul #iparm &acc &ans &n ~alpha[390] ~ifail",
  d01gaf: "x[n] y[n] #n &ans &er ~ifail",
  d01uaf: "#key a b #n f(user) &dinest @iuser @ruser ~ifail",
  d01baf: "@d01xxx a b #n fun(scalar) ~ifail",
  d01tbf: `#key a b ${RULE} ~ifail`,
  d01bbf: `@d01xxx a b #itype ${RULE} ~ifail`,
  d01bcf: `#itype a b c d ${RULE} ~ifail`,
  d01tcf: `#itype a b c d ${RULE} ~ifail`,
  d01fbf: `${PRODUCT} ~ifail`,
  d01daf: `${ITERATED} ~ifail`,
  d01fcf: `#ndim ${BOX} ~minpts #maxpts functn(point) eps &acc #lenwrk ~wrkstr[lenwrk] &finval ~ifail`,
  d01eaf: `#ndim ${BOX} ~mincls #maxcls #nfun funsub(components) absreq relreq #lenwrk ~wrkstr[lenwrk] &finest[nfun] &absest[nfun] ~ifail`,
  d01gbf: `#ndim ${BOX} ~mincls #maxcls functn(point) eps &acc #lenwrk ~wrkstr[lenwrk] &finest ~ifail`,
  d01jaf: "f(point) #ndim radius epsa epsr #method #icoord &result &esterr &nevals ~ifail",
  d01fdf: `${MAPPED_BALL} ~ifail`,
  d01paf: `#ndim ~vert[ldvert*sdvert] #ldvert #sdvert ${ORDERS} ~ifail`,
  d01gcf: `#ndim f(point) region(region) ${LATTICE} #itrans &res &err ~ifail`,
  d01gdf: `#ndim vecfun(vecfun) vecreg(vecreg) ${LATTICE} #itrans &res &err ~ifail`,
  d01zlf: `@optstr &ivalue &rvalue &cvalue &optype ${OPTIONS} ~ifail`,
  ...ending(SHARED, "f", "~ifail"),
  ...ending(SHARED_WITH_DATA, "f", "@iuser @ruser ~ifail"),
};

const CURRENT_C: Record<string, string> = {
  d01sjc: `f(scalar) a b ${QP}`,
  d01skc: `f(scalar) a b ${QP}`,
  d01slc: `f(scalar) a b #nbrkpts brkpts[nbrkpts] ${QP}`,
  d01smc: `f(scalar) #boundinf bound ${QP}`,
  d01snc: `g(scalar) a b omega #wt_func ${QP}`,
  d01spc: `g(scalar) a b alfa beta #wt_func ${QP}`,
  d01sqc: `g(scalar) a b c ${QP}`,
  d01ssc:
    "g(scalar) a omega #wt_func #maxintervals #maxsubint_per_int epsabs &result &abserr @qpsub @comm @fail",
  d01rjc: `f(user) a b ${info()} @comm @fail`,
  d01rkc: `f(user) a b #key ${info()} @comm @fail`,
  d01rlc: `f(user) a b #npts points[npts] ${BREAK_INFO} @comm @fail`,
  d01rmc: `f(user) bound #inf ${info()} @comm @fail`,
  d01bdc: "f(scalar) a b epsabs epsrel &result &abserr @comm",
  d01gac: "#n x[n] y[n] &ans &er @fail",
  d01uac: "#quad_type a b #n f(user) &dinest @comm @fail",
  d01tac: "#quadrule f(scalar) a b #npts @comm @fail",
  d01tbc: `#quad_type a b ${RULE} @fail`,
  d01tcc: `#quad_type a b c d ${RULE} @fail`,
  d01fbc: `${PRODUCT} @comm @fail`,
  d01dac: `${ITERATED} @comm @fail`,
  d01wcc: `#ndim f(point) ${BOX} ~minpts #maxpts eps &finval &acc @comm @fail`,
  d01xbc: `#ndim f(point) #method #cont ${BOX} ~mincls #maxcls eps &finest &acc ~comm_arr @comm @fail`,
  d01fdc: `${MAPPED_BALL} @comm @fail`,
  d01pac: `#ndim ~vert[2*(ndim+1)**2] ${ORDERS} @comm @fail`,
  d01gdc: `#ndim vecfun(vecfun) vecreg(vecreg) ${LATTICE} @transform &res &err @comm @fail`,
  d01zlc: `@optstr &ivalue &rvalue &cvalue #lcvalue &optype ${OPTIONS} @fail`,
  ...ending(SHARED, "c", "@fail"),
  ...ending(SHARED_WITH_DATA, "c", "@comm @fail"),
};

/** Each withdrawn function is its successor without `comm`. */
export const SUCCESSORS: Partial<Record<string, string>> = {
  d01ajc: "d01sjc",
  d01akc: "d01skc",
  d01alc: "d01slc",
  d01amc: "d01smc",
  d01anc: "d01snc",
  d01apc: "d01spc",
  d01aqc: "d01sqc",
  d01asc: "d01ssc",
  d01bac: "d01tac",
  d01fcc: "d01wcc",
  d01gbc: "d01xbc",
};

export const C: Record<string, string> = {
  ...CURRENT_C,
  ...Object.fromEntries(
    Object.entries(SUCCESSORS).map(([old, current = ""]) => [
      old,
      CURRENT_C[current].replace(" @comm", ""),
    ]),
  ),
};

const ADAPTIVE = ["#lw #liw", "result abserr w iw ifail"] as const;
const ON_LATTICE = ["#ndim #itrans", "vk res err ifail"] as const;

export const TOOLBOX: Record<
  string,
  readonly [compulsory: string, optional: string, outputs: string]
> = {
  d01at: ["f(array) a b epsabs epsrel", ...ADAPTIVE],
  d01aj: ["f(scalar) a b epsabs epsrel", ...ADAPTIVE],
  d01am: ["f(scalar) bound #inf epsabs epsrel", ...ADAPTIVE],
  d01ap: ["g(scalar) a b alfa beta #key epsabs epsrel", ...ADAPTIVE],
  d01ua: ["#key a b #n f(triple)", "@user", "dinest user ifail"],
  d01gc: [`f(point) region(pair) ${LATTICE}`, ...ON_LATTICE],
  d01gd: [`vecfun(matrix) vecreg(columns) ${LATTICE}`, ...ON_LATTICE],
  d01ja: ["f(point) #ndim radius epsa epsr #icoord", "#method", "result esterr nevals ifail"],
  d01gy: ["#ndim #npts", "", "vk ifail"],
  d01gz: ["#ndim #np1 #np2", "", "vk ifail"],
};

const POSITIONAL = { ...FORTRAN, ...C };

export const ROUTINES = Object.keys({ ...POSITIONAL, ...TOOLBOX });

export interface Parameter {
  readonly name: string;
  readonly kind: "real" | "integer" | "ref" | "reals" | "integers" | "callback" | "other";
  readonly isInput: boolean;
  /** Of an array, as an expression in the other arguments. */
  readonly length?: string;
  readonly style?: string;
}

function parseParameter(token: string): Parameter {
  const [, intent, mark, name, length, style] = /^([&~]?)([#@]?)(\w+)(?:\[(.+)\]|\((\w+)\))?$/.exec(
    token,
  ) as string[];
  const isInput = intent !== "&";
  if (style) return { name, kind: "callback", isInput, style };
  if (length) return { name, kind: mark ? "integers" : "reals", isInput, length };
  if (intent) return { name, kind: "ref", isInput };
  return { name, kind: mark === "#" ? "integer" : mark ? "other" : "real", isInput };
}

const PARAMETERS = new Map(
  ROUTINES.map((routine) => {
    const list = routine in TOOLBOX ? TOOLBOX[routine].slice(0, 2).join(" ") : POSITIONAL[routine];
    return [routine, list.trim().split(" ").map(parseParameter)];
  }),
);

/** The arguments in order. */
export function parametersOf(routine: string): readonly Parameter[] {
  return PARAMETERS.get(routine) ?? [];
}

/** Each family of routines that solve one problem, and so take the same inputs and give the same bits. */
export const TWINS = {
  general: ["d01atf", "d01ajf", "d01rjf", "d01sjc", "d01rjc", "d01ajc", "d01at", "d01aj"],
  oscillating: ["d01auf", "d01akf", "d01rkf", "d01skc", "d01rkc", "d01akc"],
  breaks: ["d01alf", "d01rlf", "d01slc", "d01rlc", "d01alc"],
  infinite: ["d01rmf", "d01amf", "d01smc", "d01rmc", "d01amc", "d01am"],
  fourier: ["d01anf", "d01snc", "d01anc"],
  endWeighted: ["d01apf", "d01spc", "d01apc", "d01ap"],
  cauchy: ["d01aqf", "d01sqc", "d01aqc"],
  fourierTail: ["d01asf", "d01ssc", "d01asc"],
  smooth: ["d01bdf", "d01bdc"],
  doublyAdaptive: ["d01rgf", "d01rgc"],
  dialogue: ["d01raf", "d01rac"],
  sizes: ["d01rcf", "d01rcc"],
  setOption: ["d01zkf", "d01zkc"],
  getOption: ["d01zlf", "d01zlc"],
  table: ["d01gaf", "d01gac"],
  gauss: ["d01uaf", "d01baf", "d01uac", "d01tac", "d01bac", "d01ua"],
  storedRule: ["d01tbf", "d01bbf", "d01tbc"],
  computedRule: ["d01tcf", "d01bcf", "d01tcc"],
  recurrence: ["d01tdf", "d01tdc"],
  moments: ["d01tef", "d01tec"],
  halfHermite: ["d01ubf", "d01ubc"],
  product: ["d01fbf", "d01fbc"],
  iterated: ["d01daf", "d01dac"],
  box: ["d01fcf", "d01wcc", "d01fcc"],
  monteCarlo: ["d01gbf", "d01xbc", "d01gbc"],
  sparse: ["d01esf", "d01esc"],
  simplex: ["d01paf", "d01pac"],
  ball: ["d01jaf", "d01ja"],
  mappedBall: ["d01fdf", "d01fdc"],
  lattice: ["d01gdf", "d01gcf", "d01gdc", "d01gc", "d01gd"],
  prime: ["d01gyf", "d01gyc", "d01gy"],
  twoPrimes: ["d01gzf", "d01gzc", "d01gz"],
};
