//! The plan of a `classic` or `sieve` table.

use super::{Fields, Sink};
use crate::steps::{
    MERSENNE, carter_wegman, classic_slot, reduce_bytes, reduce_integer, remainder,
};

/// A key with its type erased: it feeds its fields to the sink that it is given.
type AnyKey<'a> = &'a dyn Fn(&mut dyn Sink);

/// Both levels of the table.
#[derive(Clone, Copy)]
pub struct Classic<'a> {
    reduction: Reduction,
    first: CarterWegman,
    headers: &'a [u8],
    /// A pointer, so that a program without such a table links none of this.
    slot_of_any: fn(&Classic<'_>, AnyKey<'_>) -> usize,
}

/// The function `((multiplier * x + addend) mod prime) mod range`.
#[derive(Clone, Copy)]
pub struct CarterWegman {
    /// From 1 to `prime - 1`.
    pub multiplier: u64,
    /// From 0 to `prime - 1`.
    pub addend: u64,
}

/// How a key of any length is brought below the prime.
#[derive(Clone, Copy, Debug)]
pub enum Reduction {
    /// The key is a polynomial, evaluated at this point modulo [`MERSENNE`].
    Polynomial(u64),
    /// The key is one integer, taken modulo this prime.
    Remainder(u64),
}

impl<'a> Classic<'a> {
    /// Puts the parts together. The headers are as [`classic_slot`] reads them.
    pub const fn new(reduction: Reduction, first: CarterWegman, headers: &'a [u8]) -> Self {
        Self {
            reduction,
            first,
            headers,
            slot_of_any: |classic, key| classic.slot(classic.reduction.of_any(key)),
        }
    }

    #[inline]
    pub(super) fn slot_of_fields<K: Fields + ?Sized>(&self, key: &K) -> usize {
        (self.slot_of_any)(self, &|sink| key.feed(sink))
    }

    pub(super) const fn slot_of_string(&self, key: &[u8], case_bits: u64) -> usize {
        self.slot(self.reduction.of_string(key, case_bits))
    }

    pub(super) const fn slot_of_integer(&self, integer: u128) -> usize {
        self.slot(self.reduction.add_integer(1, integer))
    }

    const fn slot(&self, residue: u64) -> usize {
        let first = [self.first.multiplier, self.first.addend];
        classic_slot(residue, first, self.reduction.prime(), self.headers)
    }
}

impl CarterWegman {
    /// Evaluates the function at a residue below `prime`.
    #[inline(always)]
    pub const fn apply(&self, residue: u64, prime: u64, range: usize) -> usize {
        carter_wegman(residue, [self.multiplier, self.addend], prime, range)
    }
}

impl Reduction {
    /// The modulus of both levels.
    #[inline(always)]
    pub const fn prime(&self) -> u64 {
        match *self {
            Self::Polynomial(_) => MERSENNE,
            Self::Remainder(prime) => prime,
        }
    }

    /// The residue of a key that is not a plain string.
    pub fn of_fields<K: Fields + ?Sized>(&self, key: &K) -> u64 {
        self.of_any(&|sink| key.feed(sink))
    }

    /// The residue of a string, in lower case under these `case_bits`.
    pub const fn of_string(&self, key: &[u8], case_bits: u64) -> u64 {
        self.add_bytes(1, key, case_bits)
    }

    fn of_any(&self, key: AnyKey<'_>) -> u64 {
        let mut residue = Residue {
            value: 1,
            reduction: *self,
        };
        key(&mut residue);
        residue.value
    }

    const fn add_integer(&self, residue: u64, integer: u128) -> u64 {
        match *self {
            Self::Polynomial(point) => reduce_integer(residue, integer, point),
            Self::Remainder(prime) => remainder(integer, prime),
        }
    }

    const fn add_bytes(&self, residue: u64, bytes: &[u8], case_bits: u64) -> u64 {
        match *self {
            Self::Polynomial(point) => reduce_bytes(residue, bytes, case_bits, point),
            // Only an empty table of strings can be a sieve.
            Self::Remainder(_) => 0,
        }
    }
}

struct Residue {
    value: u64,
    reduction: Reduction,
}

impl Sink for Residue {
    fn integer(&mut self, integer: u128) {
        self.value = self.reduction.add_integer(self.value, integer);
    }

    fn bytes(&mut self, bytes: &[u8]) {
        self.value = self.reduction.add_bytes(self.value, bytes, 0);
    }
}
