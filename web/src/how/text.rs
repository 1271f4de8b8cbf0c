//! The part of the story that is the same for every group, in the markup of [`crate::prose`].

pub const SYMMETRIC: &[&str] = &[
    "A polynomial in $x_1, …, x_n$ is *symmetric* if no renaming of the variables changes it. The simplest are \
     the [elementary symmetric polynomials|Elementary] $e_1, …, e_n$: the sum of the variables, the sum of their \
     products in pairs, and so on up to the product of all.",
    "They are all one needs. Every symmetric polynomial is a polynomial in them, in exactly one way. For instance \
     $x_1^2 + ⋯ + x_n^2 = e_1^2 − 2e_2$.",
];

pub const INVARIANTS: &[&str] = &[
    "Now allow only the renamings in a [group|Group] $G$. Fewer conditions leave more polynomials unchanged; these \
     are the [invariants|Invariant] of $G$, and they form a [ring|InvariantRing] $R$.",
    "Invariants are easy to make. Take a monomial $m$ and add up everything that $G$ turns it into. Every invariant \
     is a combination of such [orbit sums|OrbitSum] $o(m)$. But there are infinitely many of them, and we want a \
     finite description.",
];

pub const DECOMPOSITION: &[&str] = &[
    "Symmetric polynomials are invariant, and we know them well, so treat them as coefficients. With these \
     coefficients $R$ has a finite basis $η_1, …, η_t$, where $t = n!/|G|$. That is, every invariant is \
     $η_1 P_1 + ⋯ + η_t P_t$ for exactly one choice of polynomials $P_i$ in $e_1, …, e_n$.",
    "This is a [Hironaka decomposition|Hironaka]. The $e_i$ are its [primary invariants|Primary], and the $η_i$ its \
     [secondary invariants|Secondary]. Finding the secondaries is our task.",
];

pub const COUNTING: &[&str] = &[
    "[Molien’s formula|Molien] counts the invariants of each degree from the cycle lengths in $G$ alone. It gives \
     the [Hilbert series|HilbertSeries], and multiplying that by $(1 − z)(1 − z^2) ⋯ (1 − z^n)$ takes the primaries \
     out. What remains is a polynomial whose coefficient of $z^d$ is the number of secondaries of degree $d$.",
    "So we know how many to look for, and where. The hard part is to tell whether a candidate is *new*, or merely a \
     combination of earlier secondaries. Deciding that with the polynomials themselves usually takes a Gröbner \
     basis, which is slow.",
];

pub const EVALUATION: &[&str] = &[
    "Numbers are easier to compare than polynomials, so choose values for the variables at which the coefficients \
     $P_i$ become constants. Let $ρ = e^(2πi/n)$. The [roots of unity|RootOfUnity] $1, ρ, …, ρ^(n−1)$ are the roots \
     of $X^n − 1$, and up to sign the $e_i$ of the roots are the coefficients of that polynomial. So there \
     $e_1, …, e_(n−1)$ are 0, and $e_n$ is $±1$.",
    "The same holds for all $n!$ orders of the roots. An invariant cannot tell apart orders that differ by a member \
     of $G$, which leaves $n!/|G|$ [points|EvaluationPoint]: just as many as there are secondaries. The values of an \
     invariant $f$ at these points form its [evaluation vector|Evaluation] $Φ(f)$.",
];

pub const THEOREM: &str = "Take $t$ homogeneous invariants with the degrees that the Hilbert series prescribes. They are secondary \
     invariants if and only if their evaluation vectors are linearly independent.";

pub const PROOF: &[&str] = &[
    "*Why.* By interpolation some polynomial takes any given values at the $n!$ orders of the roots, and \
     [averaging|Reynolds] over $G$ makes it invariant. So with complex coefficients, evaluation vectors fill a space \
     of dimension $t$. Each is a combination of the vectors of the secondaries, because the $P_i$ turn into \
     constants. And $t$ vectors that span $t$ dimensions are independent.",
    "For the converse, look at one degree $d$. An invariant of that degree is a combination of the secondaries of \
     degree $d$, plus multiples of the primaries. The multiples of $e_1, …, e_(n−1)$ vanish at the points, and those \
     of $e_n$ repeat the vectors of degree $d − n$. So the [space|EvaluationSpace] $E_d$ of all vectors of degree $d$ \
     is $E_(d−n)$ with one more dimension for each secondary, and invariants that supply these dimensions can stand \
     in for those secondaries.",
];

pub const ALGORITHM: &[&str] = &[
    "Go through the degrees in turn. Start $E_d$ as $E_(d−n)$, and keep each candidate whose vector enlarges it, \
     until it has the predicted dimension. Try products of earlier secondaries first, since their vectors are just \
     products entry by entry. Then try orbit sums of [canonical monomials|Canonical] \
     [under the staircase|Staircase]; those that are kept are the [irreducible|Irreducible] secondaries. No \
     polynomial is ever expanded, and all the work is Gaussian elimination.",
    "That is the [textbook method|Textbook]. Orbitsum’s fast method computes modulo a small prime, on \
     [a fraction of the points|UsedPoints], with fewer candidates. Its secondaries are \
     [still proved|Minimality].",
];
