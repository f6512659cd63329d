//! The types whose ranges can be keys.

use crate::Key;

/// A type whose ranges can be the keys of a [`RangeSet`](crate::RangeSet) or a
/// [`RangeMap`](crate::RangeMap): `char`, and every integer type. It is sealed, as [`Key`] is.
pub trait RangeKey: Key + Ord {
    #[doc(hidden)]
    const __ENDS: (Self, Self);

    /// The distance from `base`, wrapped round in the key's own width, and whether the key is less.
    #[doc(hidden)]
    fn __offset(self, base: u128) -> (u128, bool);

    /// The greatest key that is at most `offset` from `base`.
    #[doc(hidden)]
    fn __at(base: u128, offset: u128) -> Self;

    #[doc(hidden)]
    fn __next(self) -> Option<Self>;
}

macro_rules! integer_keys {
    ($($unsigned:ty: $($integer:ty)*;)*) => {$($(
        impl RangeKey for $integer {
            const __ENDS: (Self, Self) = (Self::MIN, Self::MAX);

            #[inline(always)]
            fn __offset(self, base: u128) -> (u128, bool) {
                let base = base as Self;
                (self.wrapping_sub(base) as $unsigned as u128, self < base)
            }

            #[inline]
            fn __at(base: u128, offset: u128) -> Self {
                base.wrapping_add(offset) as Self
            }

            #[inline]
            fn __next(self) -> Option<Self> {
                self.checked_add(1)
            }
        }
    )*)*};
}

integer_keys! {
    u8: u8 i8;
    u16: u16 i16;
    u32: u32 i32;
    u64: u64 i64;
    u128: u128 i128;
    usize: usize isize;
}

impl RangeKey for char {
    const __ENDS: (Self, Self) = (Self::MIN, Self::MAX);

    #[inline(always)]
    fn __offset(self, base: u128) -> (u128, bool) {
        (self as u32).__offset(base)
    }

    #[inline]
    fn __at(base: u128, offset: u128) -> Self {
        // The code points with no `char` are the surrogates, which follow U+D7FF.
        Self::from_u32(u32::__at(base, offset)).unwrap_or('\u{d7ff}')
    }

    #[inline]
    fn __next(self) -> Option<Self> {
        (self..=Self::MAX).nth(1)
    }
}
