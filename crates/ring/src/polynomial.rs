//! Polynomials in the variables, and arithmetic that judges each step's size before taking it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use orbitsum_groups::Group;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::limit::{MAX_DEGREE, MAX_DIGITS, MAX_EXPANSION, MAX_TERMS, Refusal};

pub(crate) type Terms = FxHashMap<Vec<u8>, BigInt>;

/// log₂ 10 is a little under 10/3.
const MAX_BITS: u64 = MAX_DIGITS * 10 / 3;

/// A polynomial with rational coefficients in the variables that a group permutes.
#[derive(Clone, Debug)]
pub struct Polynomial {
    /// Numerators by monomial. None is zero.
    pub(crate) monomials: Terms,
    /// Numerators of whole orbit sums, by canonical monomial. Only a product expands them.
    pub(crate) orbit_sums: Terms,
    pub(crate) denominator: BigInt,
    pub(crate) group: Group,
}

pub(crate) fn degree_of(exponents: &[u8]) -> u32 {
    exponents.iter().map(|&exponent| u32::from(exponent)).sum()
}

/// The binomial coefficient, roughly.
pub(crate) fn binomial(n: f64, k: u32) -> f64 {
    (1..=k).map(|i| (n - f64::from(k - i)) / f64::from(i)).product()
}

pub(crate) fn add_term(terms: &mut Terms, exponents: &[u8], numerator: BigInt) {
    if let Some(sum) = terms.get_mut(exponents) {
        *sum += numerator;
        if sum.is_zero() {
            terms.remove(exponents);
        }
    } else if !numerator.is_zero() {
        terms.insert(exponents.to_vec(), numerator);
    }
}

impl Polynomial {
    pub(crate) fn term(group: &Group, coefficient: BigRational, exponents: &[u8]) -> Self {
        let (numerator, denominator) = coefficient.into_raw();
        let mut monomials = Terms::default();
        add_term(&mut monomials, exponents, numerator);
        Self { monomials, orbit_sums: Terms::default(), denominator, group: group.clone() }
    }

    pub(crate) fn constant(group: &Group, value: BigRational) -> Self {
        Self::term(group, value, &vec![0; group.degree()])
    }

    pub(crate) fn fraction(&self, numerator: &BigInt) -> BigRational {
        if self.denominator.is_one() {
            return numerator.clone().into();
        }
        BigRational::new(numerator.clone(), self.denominator.clone())
    }

    /// The exponents and coefficient, if this is a single term.
    pub(crate) fn as_term(&self) -> Option<(&[u8], BigRational)> {
        let (exponents, numerator) = self.monomials.iter().next().filter(|_| self.len() == 1)?;
        Some((exponents, self.fraction(numerator)))
    }

    pub(crate) fn as_constant(&self) -> Option<BigRational> {
        match self.len() {
            0 => Some(BigRational::zero()),
            1 if self.degree() == 0 => self.as_term().map(|(_, value)| value),
            _ => None,
        }
    }

    /// Replaces each monomial by its orbit sum.
    pub(crate) fn into_orbit_sums(mut self) -> Self {
        if self.degree() > 0 {
            for (exponents, numerator) in std::mem::take(&mut self.monomials) {
                add_term(&mut self.orbit_sums, &self.group.canonical(&exponents), numerator);
            }
        }
        self
    }

    fn len(&self) -> usize {
        self.monomials.len() + self.orbit_sums.len()
    }

    fn degree(&self) -> u32 {
        self.monomials.keys().chain(self.orbit_sums.keys()).map(|e| degree_of(e)).max().unwrap_or(0)
    }

    /// A number of terms that are algebraically independent, since each has another first variable.
    fn independent_terms(&self) -> usize {
        let first = |exponents: &Vec<u8>| exponents.iter().position(|&exponent| exponent > 0);
        self.monomials.keys().map(first).collect::<FxHashSet<_>>().len()
    }

    fn bits(&self) -> u64 {
        let numerators = self.monomials.values().chain(self.orbit_sums.values());
        numerators.chain([&self.denominator]).map(BigInt::bits).max().unwrap_or(0)
    }

    fn numerators(&mut self) -> impl Iterator<Item = &mut BigInt> {
        self.monomials.values_mut().chain(self.orbit_sums.values_mut())
    }
}

/// Arithmetic within one allowance of work.
#[derive(Default)]
pub(crate) struct Arithmetic {
    products: u64,
}

impl Arithmetic {
    /// Charges for `count` products of terms whose results have up to `bits` bits.
    pub(crate) fn spend(&mut self, count: u64, bits: u64) -> Result<(), Refusal> {
        if bits > MAX_BITS {
            return Err(Refusal::Digits);
        }
        self.products = self.products.saturating_add(count.saturating_mul(1 + bits / 256));
        if self.products > MAX_EXPANSION { Err(Refusal::Expansion) } else { Ok(()) }
    }

    /// Charges for a greatest common divisor, which takes a step for each bit.
    fn spend_gcd(&mut self, bits: u64) -> Result<(), Refusal> {
        self.spend(bits / 16, bits)
    }

    /// Multiplies numerators and denominator by separate integers.
    fn scale(
        &mut self,
        value: &mut Polynomial,
        above: &BigInt,
        below: &BigInt,
    ) -> Result<(), Refusal> {
        if !above.is_one() {
            self.spend(value.len() as u64, value.bits() + above.bits() - 1)?;
            value.numerators().for_each(|numerator| *numerator *= above);
        }
        value.denominator *= below;
        self.spend(0, value.denominator.bits())
    }

    pub(crate) fn add(
        &mut self,
        sum: &mut Polynomial,
        mut other: Polynomial,
    ) -> Result<(), Refusal> {
        if sum.denominator != other.denominator {
            self.spend_gcd(sum.denominator.bits().max(other.denominator.bits()))?;
            let common = sum.denominator.gcd(&other.denominator);
            let (left, right) = (&other.denominator / &common, &sum.denominator / &common);
            self.scale(sum, &left, &left)?;
            self.scale(&mut other, &right, &right)?;
        }
        self.spend(other.len() as u64, 0)?;
        for (exponents, numerator) in other.monomials {
            add_term(&mut sum.monomials, &exponents, numerator);
        }
        for (exponents, numerator) in other.orbit_sums {
            add_term(&mut sum.orbit_sums, &exponents, numerator);
        }
        if sum.len() > MAX_TERMS { Err(Refusal::Terms) } else { Ok(()) }
    }

    pub(crate) fn multiply(
        &mut self,
        mut a: Polynomial,
        mut b: Polynomial,
    ) -> Result<Polynomial, Refusal> {
        if a.len() <= 1 && a.degree() == 0 {
            std::mem::swap(&mut a, &mut b);
        }
        if b.len() == 0 {
            return Ok(b);
        }
        if let Some(scalar) = b.as_constant() {
            self.spend_gcd(b.bits())?;
            self.scale(&mut a, scalar.numer(), scalar.denom())?;
            return Ok(a);
        }
        if a.degree() + b.degree() > MAX_DEGREE {
            return Err(Refusal::Degree);
        }
        self.expand(&mut a)?;
        self.expand(&mut b)?;
        self.spend(a.len() as u64 * b.len() as u64, a.bits() + b.bits())?;
        let mut product = Terms::default();
        let mut exponents = vec![0; a.group.degree()];
        for (left, x) in &a.monomials {
            for (right, y) in &b.monomials {
                for ((sum, l), r) in exponents.iter_mut().zip(left).zip(right) {
                    *sum = l + r;
                }
                // Cancelled terms stay for now, so that the count does not depend on hash order.
                match product.get_mut(&exponents) {
                    Some(sum) => *sum += x * y,
                    None => drop(product.insert(exponents.clone(), x * y)),
                }
            }
            if product.len() > MAX_TERMS {
                return Err(Refusal::Terms);
            }
        }
        product.retain(|_, numerator| !numerator.is_zero());
        Ok(Polynomial { monomials: product, denominator: a.denominator * b.denominator, ..b })
    }

    pub(crate) fn power(
        &mut self,
        mut base: Polynomial,
        exponent: u32,
    ) -> Result<Polynomial, Refusal> {
        if u64::from(base.degree()) * u64::from(exponent) > u64::from(MAX_DEGREE) {
            return Err(Refusal::Degree);
        }
        match exponent {
            0 => return Ok(Polynomial::constant(&base.group, BigRational::one())),
            1 => return Ok(base),
            _ => self.expand(&mut base)?,
        }
        if base.len() == 0 {
            return Ok(base);
        }
        if let Some((exponents, coefficient)) = base.as_term() {
            self.spend_gcd(base.bits())?;
            let bits = coefficient.numer().bits().max(coefficient.denom().bits());
            self.spend(1, (bits - 1) * u64::from(exponent))?;
            let raised: Vec<u8> =
                exponents.iter().map(|&e| (u32::from(e) * exponent) as u8).collect();
            let (above, below) =
                (coefficient.numer().pow(exponent), coefficient.denom().pow(exponent));
            return Ok(Polynomial::term(&base.group, BigRational::new_raw(above, below), &raised));
        }
        // The k-th power of r algebraically independent terms has C(r + k − 1, k) terms.
        let terms = binomial(base.independent_terms() as f64 + f64::from(exponent) - 1.0, exponent);
        if terms > MAX_TERMS as f64 {
            return Err(Refusal::Terms);
        }
        (1..exponent).try_fold(base.clone(), |power, _| self.multiply(power, base.clone()))
    }

    fn expand(&mut self, value: &mut Polynomial) -> Result<(), Refusal> {
        let lengths = value.orbit_sums.keys().map(|exponents| value.group.orbit_length(exponents));
        let count = lengths
            .fold(0u64, |sum, length| sum.saturating_add(length.to_u64().unwrap_or(u64::MAX)));
        if count > MAX_TERMS as u64 {
            return Err(Refusal::Terms);
        }
        // Listing a monomial of an orbit costs several products.
        self.spend(8 * count, 0)?;
        for (canonical, numerator) in std::mem::take(&mut value.orbit_sums) {
            for exponents in value.group.orbit(&canonical) {
                add_term(&mut value.monomials, &exponents, numerator.clone());
            }
        }
        Ok(())
    }
}
