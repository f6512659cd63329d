//! Sets and maps whose keys are ranges.

mod key;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::RangeInclusive;

use fks_lookup::plan::StringLookups;
use fks_lookup::steps::{self, RangePlan, class_found, range_class};

pub use key::RangeKey;

use crate::Set;
use crate::scan::ascii_run;

/// A set of ranges of `char`s or integers. [`fks_set!`](crate::fks_set) makes one if a key is a
/// range, or under the option `#![ranges]`.
///
/// ```
/// const NAME: fks::RangeSet<char> = fks::fks_set!['a'..='z', '_', 'α'..='ω'];
///
/// assert!(NAME.contains(&'λ'));
/// assert_eq!(NAME.run_len("x_α + 1"), "x_α".len());
/// ```
#[derive(Clone, Copy)]
pub struct RangeSet<K> {
    // The plan is data and not a function, so that the compiler folds it into every lookup that
    // can see the table, even in a `static` of another module.
    plan: RangePlan<'static>,
    key_type: PhantomData<K>,
}

/// For generated code: an empty set that stands for the type of `ends`, the ends of the ranges.
pub const fn key_type<K: RangeKey>(_ends: &[K]) -> Set<K> {
    Set::new()
}

/// For generated code: the set with this plan, and with the key type of the other set.
pub const fn range_set<K>(stamp: u64, _: &Set<K>, plan: RangePlan<'static>) -> RangeSet<K> {
    // This refuses a table that another version of fks made.
    let _ = crate::__private::empty::<K>(stamp, StringLookups::EMPTY);
    RangeSet {
        plan,
        key_type: PhantomData,
    }
}

impl<K: RangeKey> RangeSet<K> {
    /// Whether a range holds this key. No branch depends on the key.
    ///
    /// ```
    /// static PRIVILEGED: fks::RangeSet<u16> = fks::fks_set![..1024];
    ///
    /// assert!(PRIVILEGED.contains(&443));
    /// assert!(!PRIVILEGED.contains(&1024));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains(&self, key: &K) -> bool {
        self.class(*key) != 0
    }

    /// The ranges in ascending order, with those that touch joined.
    ///
    /// The table keeps no list of them. It finds each as it goes, with up to two million lookups in
    /// all, so collect them if you need them often.
    ///
    /// ```
    /// static SET: fks::RangeSet<u8> = fks::fks_set![200.., 1..5, 5];
    ///
    /// assert!(SET.ranges().eq([1..=5, 200..=255]));
    /// ```
    pub fn ranges(&self) -> impl FusedIterator<Item = RangeInclusive<K>> + Clone + use<K> {
        self.runs().map(|(range, _)| range)
    }

    #[inline(always)]
    fn class(&self, key: K) -> u32 {
        let (offset, is_below) = key.__offset(self.plan.base);
        range_class(&self.plan, offset, is_below)
    }

    /// Each longest range of members that have one class, and that class.
    fn runs(self) -> impl FusedIterator<Item = (RangeInclusive<K>, u32)> + Clone {
        let run_from = move |first| (first..=self.run_end(first), self.class(first));
        let next = move |(run, _): &(RangeInclusive<K>, _)| run.end().__next().map(run_from);
        core::iter::successors(Some(run_from(K::__ENDS.0)), next).filter(|&(_, class)| class != 0)
    }

    /// The last key up to which all keys have the class of `first`.
    fn run_end(&self, first: K) -> K {
        let (plan, class) = (&self.plan, self.class(first));
        let mut offset = match first.__offset(plan.base) {
            (_, true) => 0,
            (offset, false) => offset,
        };
        while range_class(plan, offset, false) == class {
            offset = match (plan.bound_size, plan.len) {
                (0, len) if offset < len.into() => offset + 1,
                (0, _) => return K::__ENDS.1,
                (_, len) => match steps::bounds_reached(plan, offset) {
                    reached if reached < len => steps::range_bound(plan, reached),
                    _ => return K::__ENDS.1,
                },
            };
        }
        K::__at(plan.base, offset.wrapping_sub(1))
    }
}

impl RangeSet<char> {
    /// The length in bytes of the run of members at the start of `text`.
    ///
    /// It takes ASCII 16 bytes at a time and looks only other characters up, so one set gives a
    /// lexer Unicode's identifiers at the speed of ASCII's.
    ///
    /// ```
    /// const WORD: fks::RangeSet<char> = fks::fks_set!['a'..='z', 'ß'..='ö'];
    ///
    /// let rest = "größe = 1";
    /// assert_eq!(rest.split_at(WORD.run_len(rest)), ("größe", " = 1"));
    /// assert_eq!(WORD.run_len("= 1"), 0);
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_len(&self, text: &str) -> usize {
        self.run_length(text.as_bytes(), move |at| {
            steps::member_len(text, at, |next| self.contains(&next))
        })
    }
}

impl RangeSet<u8> {
    /// The length of the run of members at the start of `text`, which is a `&str` or bytes.
    ///
    /// It takes ASCII 16 bytes at a time. In a `&str` the run ends on a character boundary if the
    /// set has all of the bytes from 0x80, or none.
    ///
    /// ```
    /// const DIGITS: fks::RangeSet<u8> = fks::fks_set![b'0'..=b'9', b'_'];
    ///
    /// assert_eq!(DIGITS.run_len("1_000 km"), 5);
    /// assert_eq!(DIGITS.run_len(b"42\xff"), 2);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_len(&self, text: &(impl AsRef<[u8]> + ?Sized)) -> usize {
        let text = text.as_ref();
        self.run_length(text, move |at| {
            usize::from(text.get(at).is_some_and(|byte| self.contains(byte)))
        })
    }
}

impl<K> RangeSet<K> {
    #[inline(always)]
    fn run_length(&self, text: &[u8], other: impl Fn(usize) -> usize) -> usize {
        steps::run_length(
            text,
            #[inline(always)]
            move |block| ascii_run(block, self.plan.ascii),
            other,
        )
    }
}

impl<K: RangeKey + fmt::Debug> fmt::Debug for RangeSet<K> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.ranges()).finish()
    }
}

/// A map from ranges of `char`s or integers to values. [`fks_map!`](crate::fks_map) makes one if a
/// key is a range, or under the option `#![ranges]`. Values that are written alike are stored once.
///
/// ```
/// static WIDTH: fks::RangeMap<u32, u8> = fks::fks_map! {
///     ..0x20 => 0,
///     0x1100..=0x115f | 0x2329 => 2,
/// };
///
/// assert_eq!(WIDTH.get(&0x1105), Some(&2));
/// assert_eq!(WIDTH.get_or(&0x41, 1), 1);
/// ```
// The fields are public for generated code alone, as those of `Map` are.
pub struct RangeMap<K, V: 'static> {
    #[doc(hidden)]
    pub __keys: RangeSet<K>,
    #[doc(hidden)]
    pub __values: &'static [V],
}

impl<K: RangeKey, V> RangeMap<K, V> {
    /// The value of the range that holds this key.
    ///
    /// ```
    /// static CLASS: fks::RangeMap<u16, &str> = fks::fks_map! { 200..300 => "fine", 400..600 => "error" };
    ///
    /// assert_eq!(CLASS.get(&404), Some(&"error"));
    /// assert_eq!(CLASS.get(&300), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get(&self, key: &K) -> Option<&'static V> {
        steps::value(self.__values, class_found(self.__keys.class(*key)))
    }

    /// The value of the range that holds this key, or else `default`. The choice takes no branch.
    ///
    /// ```
    /// static SIGN: fks::RangeMap<i64, i8> = fks::fks_map! { ..0 => -1, 1.. => 1 };
    ///
    /// assert_eq!([-7, 0, 7].map(|number| SIGN.get_or(&number, 0)), [-1, 0, 1]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_or(&self, key: &K, default: V) -> V
    where
        V: Copy,
    {
        steps::class_value_or(self.__values, self.__keys.class(*key), default)
    }

    /// Whether a range holds this key.
    ///
    /// ```
    /// static RADIX: fks::RangeMap<char, u8> = fks::fks_map! { '0'..='9' => 10, 'a'..='f' => 16 };
    ///
    /// assert!(RADIX.contains_key(&'c'));
    /// assert!(!RADIX.contains_key(&'g'));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_key(&self, key: &K) -> bool {
        self.__keys.contains(key)
    }

    /// The ranges in ascending order, each with its value. Ranges that touch are joined if their
    /// value is stored once. It takes as long as [`RangeSet::ranges`].
    ///
    /// ```
    /// static SIZE: fks::RangeMap<u8, char> = fks::fks_map! { 100.. => 'L', ..10 | 10..100 => 'S' };
    ///
    /// assert!(SIZE.ranges().eq([(0..=99, &'S'), (100..=255, &'L')]));
    /// ```
    pub fn ranges(
        &self,
    ) -> impl FusedIterator<Item = (RangeInclusive<K>, &'static V)> + Clone + use<K, V> {
        let values = self.__values;
        let with_value =
            move |(range, class)| Some((range, steps::value(values, class_found(class))?));
        self.__keys.runs().filter_map(with_value)
    }
}

impl<K: RangeKey + fmt::Debug, V: fmt::Debug> fmt::Debug for RangeMap<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.ranges()).finish()
    }
}
