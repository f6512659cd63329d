//! The lookups that only tables of strings and byte strings have: by bytes, by span, by
//! prefix, and in a `const` context.

use core::ops::RangeBounds;

use fks_lookup::plan::{Case, StringLookups};
use fks_lookup::steps::{Found, longest_key, span_bounds};

use crate::const_lookups::const_lookups;
use crate::packed::Storage;
use crate::{Map, Set};

impl Set<&'static str> {
    /// Whether the set has a key of these bytes. They need not be UTF-8.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert!(METHODS.contains_bytes(b"GET"));
    /// assert!(!METHODS.contains_bytes(b"\xff"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.strings.find(key).is_hit()
    }
}

impl<V, S: Storage<V> + ?Sized> Map<&'static str, V, S> {
    /// Whether the map has a key of these bytes. They need not be UTF-8.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert!(UNITS.contains_bytes(b"min"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.__keys.contains_bytes(key)
    }

    /// The value of the key of these bytes. They need not be UTF-8.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.get_bytes(b"min"), Some(&60));
    /// assert_eq!(UNITS.get_bytes(b"\xff"), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_bytes(&self, key: &[u8]) -> Option<S::Value> {
        S::__value(self.__values, self.__keys.strings.find(key))
    }

    /// The value of the key of these bytes or else `default`, chosen with no branch.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.get_bytes_or(b"h", 0), 0);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_bytes_or(&self, key: &[u8], default: V) -> V
    where
        V: Copy,
    {
        S::__value_or(self.__values, self.__keys.strings.find(key), default)
    }
}

impl<K> Set<K> {
    /// Looks a span up, and passes the outcome on. Each path has its own copy of `then`, so that it
    /// can choose on the flags of its comparison.
    #[inline(always)]
    #[track_caller]
    fn find_span<T>(
        &self,
        source: &[u8],
        span: impl RangeBounds<usize>,
        then: impl FnOnce(Found) -> T,
    ) -> T {
        let (start, end) = span_bounds(&span, source.len());
        // Following the plan pays only once it is optimised.
        #[cfg(not(debug_assertions))]
        if let Some(found) = self.strings.table.find_span(source, start, end) {
            return then(found);
        }
        then(self.strings.find(&source[start..end]))
    }

    /// The length and the place of the longest key that `text` starts with.
    #[inline(always)]
    fn find_prefix(&self, text: &[u8]) -> Option<(usize, usize)> {
        let StringLookups { roles, lengths, .. } = self.strings;
        let find = |key: &[u8]| self.strings.find(key);
        #[cfg(feature = "unicode")]
        if self.strings.table.hash.case == Case::IgnoreUnicode {
            let runs = fks_lookup::unicode::RUNS;
            return fks_lookup::steps::longest_folded_key(text, runs, lengths, find);
        }
        longest_key(text, roles, lengths, find)
    }

    #[track_caller]
    const fn find_const(&self, key: &[u8]) -> Found {
        assert!(
            !matches!(self.strings.table.hash.case, Case::IgnoreUnicode),
            "a table that ignores Unicode case has no `const` lookup; use `ignore_ascii_case`, or \
             the method without `_const`"
        );
        self.strings.table.find(key)
    }
}

/// The methods that tables of strings and of byte strings share.
macro_rules! string_methods {
    ($unsized:ty $(, $as_bytes:ident)?) => {
        impl Set<&'static $unsized> {
            /// Whether the set has the key at `span` in `source`, a string or bytes.
            ///
            /// This is the fastest lookup: it reads whole words of the source and masks off what
            /// lies beyond the span. The span may be anywhere in the source.
            ///
            /// ```
            /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
            ///
            /// assert!(METHODS.contains_span("GET /index", ..3));
            /// ```
            ///
            /// # Panics
            ///
            /// If slicing the source's bytes by `span` would.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            #[track_caller]
            pub fn contains_span(
                &self,
                source: &(impl AsRef<[u8]> + ?Sized),
                span: impl RangeBounds<usize>,
            ) -> bool {
                self.find_span(source.as_ref(), span, #[inline(always)] |found| found.is_hit())
            }

            /// The length of the longest key that `text`, a string or bytes, starts with.
            ///
            /// It skips most of the lengths that no key has there, and makes at most one pass over
            /// the text for each distinct length of key.
            ///
            /// ```
            /// static OPERATORS: fks::Set<&str> = fks::fks_set!["<", "<<", "<<=", "="];
            ///
            /// assert_eq!(OPERATORS.longest_prefix("<<2"), Some(2));
            /// assert_eq!(OPERATORS.longest_prefix("+"), None);
            /// ```
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            pub fn longest_prefix(&self, text: &(impl AsRef<[u8]> + ?Sized)) -> Option<usize> {
                Some(self.find_prefix(text.as_ref())?.0)
            }
        }

        impl<V, S: Storage<V> + ?Sized> Map<&'static $unsized, V, S> {
            /// Whether the map has the key at `span` in `source`; see [`Set::contains_span`].
            ///
            /// ```
            /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
            ///
            /// assert!(UNITS.contains_span("5 min ago", 2..5));
            /// ```
            ///
            /// # Panics
            ///
            /// If slicing the source's bytes by `span` would.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            #[track_caller]
            pub fn contains_span(
                &self,
                source: &(impl AsRef<[u8]> + ?Sized),
                span: impl RangeBounds<usize>,
            ) -> bool {
                self.__keys.contains_span(source, span)
            }

            /// The value of the key at `span` in `source`; see [`Set::contains_span`].
            ///
            /// ```
            /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
            ///
            /// assert_eq!(UNITS.get_span("5 min ago", 2..5), Some(&60));
            /// ```
            ///
            /// # Panics
            ///
            /// If slicing the source's bytes by `span` would.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            #[track_caller]
            pub fn get_span(
                &self,
                source: &(impl AsRef<[u8]> + ?Sized),
                span: impl RangeBounds<usize>,
            ) -> Option<S::Value> {
                let (source, values) = (source.as_ref(), self.__values);
                self.__keys.find_span(source, span, #[inline(always)] move |found| S::__value(values, found))
            }

            /// The value of the key at `span` in `source` or else `default`, chosen with no
            /// branch. This is the lookup for a lexer's inner loop.
            ///
            /// ```
            /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
            ///
            /// assert_eq!(UNITS.get_span_or("5 min ago", 2..5, 0), 60);
            /// assert_eq!(UNITS.get_span_or("5 min ago", 6.., 0), 0);
            /// ```
            ///
            /// # Panics
            ///
            /// If slicing the source's bytes by `span` would.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            #[track_caller]
            pub fn get_span_or(
                &self,
                source: &(impl AsRef<[u8]> + ?Sized),
                span: impl RangeBounds<usize>,
                default: V,
            ) -> V
            where
                V: Copy,
            {
                let values = self.__values;
                self.__keys.find_span(
                    source.as_ref(),
                    span,
                    #[inline(always)] move |found| S::__value_or(values, found, default),
                )
            }

            /// The length and the value of the longest key that `text`, a string or bytes, starts
            /// with; see [`Set::longest_prefix`].
            ///
            /// ```
            /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
            ///
            /// assert_eq!(UNITS.longest_prefix("minutes"), Some((3, &60)));
            /// ```
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[must_use]
            pub fn longest_prefix(
                &self,
                text: &(impl AsRef<[u8]> + ?Sized),
            ) -> Option<(usize, S::Value)> {
                let (len, place) = self.__keys.find_prefix(text.as_ref())?;
                Some((len, self.__values.__at(place)?))
            }
        }

        const_lookups! {
            /// At run time it is slower. [The crate's page](crate#in-a-const-context) has an example.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[track_caller]
            &'static $unsized, $unsized, |set, key| set.find_const(key$(.$as_bytes())?)
        }
    };
}

string_methods!(str, as_bytes);
string_methods!([u8]);
