//! The two levels of Fredman, Komlós and Szemerédi, on provably universal families.

use super::hash::{Feed, block};
use super::load::number;

/// The prime 2^61 - 1, whose remainders need no division.
pub const MERSENNE: u64 = (1 << 61) - 1;

/// A key with its type erased: it passes its words to the sink that it is given.
type Erased<'a> = &'a dyn Fn(&mut dyn FnMut(u128));

/// Both levels of a `classic` table.
#[derive(Clone, Copy)]
pub struct Classic<'a> {
    reduction: Reduction,
    first: CarterWegman,
    /// For each bucket an offset of four bytes, then a multiplier and an addend of eight each.
    /// One more offset ends the last bucket.
    headers: &'a [u8],
    /// Called through a pointer so that a program without such a table links none of this.
    search: fn(&Classic<'_>, Erased<'_>) -> usize,
}

impl<'a> Classic<'a> {
    /// The bytes in a bucket's header.
    pub const HEADER: usize = 20;

    /// Puts the parts together.
    #[must_use]
    pub const fn new(reduction: Reduction, first: CarterWegman, headers: &'a [u8]) -> Self {
        Self {
            reduction,
            first,
            headers,
            search: |classic: &Classic<'_>, key: Erased<'_>| {
                classic.slot(classic.reduction.of_words(key))
            },
        }
    }

    /// The slot for a key that is not a plain string.
    #[inline]
    pub fn locate<K: Feed + ?Sized>(&self, key: &K) -> usize {
        (self.search)(self, &|sink: &mut dyn FnMut(u128)| key.feed(sink))
    }

    /// The slot for a string.
    #[must_use]
    pub const fn locate_bytes(&self, bytes: &[u8], fold: bool) -> usize {
        self.slot(self.reduction.of_bytes(bytes, fold))
    }

    const fn slot(&self, residue: u64) -> usize {
        let prime: u64 = self.reduction.prime();
        let buckets: usize = self.headers.len() / Self::HEADER;
        let at: usize = Self::HEADER * self.first.apply(residue, prime, buckets);
        let offset: usize = number(self.headers, at, 4) as usize;
        let size: usize = number(self.headers, at + Self::HEADER, 4) as usize - offset;
        if size <= 1 {
            return offset;
        }
        let second: CarterWegman = CarterWegman {
            multiplier: number(self.headers, at + 4, 8),
            addend: number(self.headers, at + 12, 8),
        };
        offset + second.apply(residue, prime, size)
    }
}

/// The function `((multiplier * x + addend) mod prime) mod range`.
#[derive(Clone, Copy)]
pub struct CarterWegman {
    /// From 1 to `prime - 1`.
    pub multiplier: u64,
    /// From 0 to `prime - 1`.
    pub addend: u64,
}

impl CarterWegman {
    /// Evaluates the function at a residue below `prime`.
    #[inline(always)]
    #[must_use]
    pub const fn apply(&self, residue: u64, prime: u64, range: usize) -> usize {
        (multiply_add(self.multiplier, residue, self.addend, prime) % range as u64) as usize
    }
}

/// Brings a key of any length below the prime. The generator checks that no two keys meet.
#[derive(Clone, Copy)]
pub enum Reduction {
    /// The key's words, cut into three digits each, are the coefficients of a monic polynomial,
    /// evaluated at this point modulo [`MERSENNE`]. Two keys of at most `w` words agree at no
    /// more than `3 * w` points.
    Polynomial(u64),
    /// An integer modulo this prime.
    Remainder(u64),
}

impl Reduction {
    /// The modulus of both levels.
    #[inline(always)]
    #[must_use]
    pub const fn prime(&self) -> u64 {
        match *self {
            Self::Polynomial(_) => MERSENNE,
            Self::Remainder(prime) => prime,
        }
    }

    /// The residue of a key that is not a plain string.
    pub fn of_words(&self, key: Erased<'_>) -> u64 {
        let mut residue: u64 = 1;
        key(&mut |word: u128| residue = self.absorb(residue, word));
        residue
    }

    /// The residue of a string, in lower case if `fold` is set.
    #[must_use]
    pub const fn of_bytes(&self, bytes: &[u8], fold: bool) -> u64 {
        let mut residue: u64 = self.absorb(1, bytes.len() as u128);
        let mut start: usize = 0;
        while start < bytes.len() {
            residue = self.absorb(residue, block(bytes, start, fold));
            start += 16;
        }
        residue
    }

    const fn absorb(&self, residue: u64, word: u128) -> u64 {
        const DIGIT: u64 = (1 << 43) - 1;
        match *self {
            Self::Polynomial(point) => {
                let low: u64 = multiply_add(residue, point, word as u64 & DIGIT, MERSENNE);
                let middle: u64 = multiply_add(low, point, (word >> 43) as u64 & DIGIT, MERSENNE);
                multiply_add(middle, point, (word >> 86) as u64, MERSENNE)
            }
            Self::Remainder(prime) => (word % prime as u128) as u64,
        }
    }
}

/// `(left * right + addend) mod prime`, for operands below the prime.
#[inline(always)]
const fn multiply_add(left: u64, right: u64, addend: u64, prime: u64) -> u64 {
    let sum: u128 = left as u128 * right as u128 + addend as u128;
    if prime != MERSENNE {
        return (sum % prime as u128) as u64;
    }
    let folded: u64 = (sum as u64 & MERSENNE) + (sum >> 61) as u64;
    if folded >= MERSENNE {
        folded - MERSENNE
    } else {
        folded
    }
}
