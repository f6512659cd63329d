//! The lookups that only tables of strings and byte strings have: by bytes, by span, in `const`.

use core::ops::RangeBounds;

use fks_core::probe::{Detour, Found, value_or};

use crate::{Map, Set};

impl Set<&'static str> {
    /// Whether the set has a key of these bytes. They need not be UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.text.find(key).hit
    }
}

impl<V> Map<&'static str, V> {
    /// Whether the map has a key of these bytes. They need not be UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.__keys.contains_bytes(key)
    }

    /// The value of the key of these bytes. They need not be UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
        self.__keys.text.find(key).value(self.__values)
    }

    /// The value of the key of these bytes or else `default`, chosen with no branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_bytes_or(&self, key: &[u8], default: V) -> V
    where
        V: Copy,
    {
        self.__keys
            .text
            .find_then(key, value_or(self.__values, default))
    }
}

impl<K> Set<K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn find_span(
        &self,
        source: &(impl AsRef<[u8]> + ?Sized),
        span: impl RangeBounds<usize>,
    ) -> Found {
        self.text.find_span(source.as_ref(), span)
    }

    #[track_caller]
    const fn find_const(&self, key: &[u8]) -> Found {
        assert!(
            !matches!(self.text.detour, Some(Detour { unicode: true, .. })),
            "a table that ignores Unicode case has no `const` lookup; use `ignore_ascii_case`, or \
             the method without `_const`"
        );
        self.text.find_const(key)
    }
}

/// The methods that strings and byte strings share. Const functions cannot go through a trait.
macro_rules! string_methods {
    ($unsized:ty $(, $as_bytes:ident)?) => {
        impl Set<&'static $unsized> {
            /// Whether the set has the key at `span` in `source`, a string or bytes.
            ///
            /// This is the fastest lookup: it reads whole words of the source and masks off what
            /// lies beyond the span.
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
                self.find_span(source, span).hit
            }

            /// [`contains`](Self::contains) for a `const` context. At run time it is slower.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[must_use]
            #[track_caller]
            pub const fn contains_const(&self, key: &$unsized) -> bool {
                self.get_index_const(key).is_some()
            }

            /// [`get_index`](Self::get_index) for a `const` context. At run time it is slower.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[must_use]
            #[track_caller]
            pub const fn get_index_const(&self, key: &$unsized) -> Option<usize> {
                let found: Found = self.find_const(key$(.$as_bytes())?);
                if found.hit { Some(self.text.entry_in(found.place)) } else { None }
            }
        }

        impl<V> Map<&'static $unsized, V> {
            /// Whether the map has the key at `span` in `source`; see [`Set::contains_span`].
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
            ) -> Option<&'static V> {
                self.__keys.find_span(source, span).value(self.__values)
            }

            /// The value of the key at `span` in `source` or else `default`, chosen with no
            /// branch. This is the lookup for a lexer's inner loop.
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
                let source: &[u8] = source.as_ref();
                self.__keys.text.find_span_then(source, span, value_or(self.__values, default))
            }

            /// [`contains_key`](Self::contains_key) for a `const` context.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[must_use]
            #[track_caller]
            pub const fn contains_key_const(&self, key: &$unsized) -> bool {
                self.__keys.contains_const(key)
            }

            /// [`get_index`](Self::get_index) for a `const` context.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[must_use]
            #[track_caller]
            pub const fn get_index_const(&self, key: &$unsized) -> Option<usize> {
                self.__keys.get_index_const(key)
            }

            /// [`get`](Self::get) for a `const` context. At run time it is slower.
            ///
            /// # Panics
            ///
            /// If the table ignores Unicode case.
            #[must_use]
            #[track_caller]
            pub const fn get_const(&self, key: &$unsized) -> Option<&'static V> {
                let found: Found = self.__keys.find_const(key$(.$as_bytes())?);
                if found.hit { Some(&self.__values[found.place]) } else { None }
            }
        }
    };
}

string_methods!(str, as_bytes);
string_methods!([u8]);
