//! The iterators of a [`DynamicMap`]. All walk its slots, and so agree on the order.

use alloc::vec;
use core::iter::FusedIterator;
use core::{fmt, slice};

use fks_lookup::dynamic::Held;

use super::DynamicMap;

type Slot<K, V> = Option<Held<(K, V)>>;

impl<K, V> DynamicMap<K, V> {
    /// The entries, in no particular order.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.iter().min(), Some((&"min", &60)));
    /// ```
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter {
            left: self.len(),
            slots: self.directory.slots().iter(),
        }
    }

    /// The entries, with values that can be changed.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// map.iter_mut().for_each(|(name, value)| *value = name.len());
    /// assert_eq!(map["min"], 3);
    /// ```
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut {
            left: self.len(),
            slots: self.directory.slots_mut().iter_mut(),
        }
    }

    /// The keys.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.keys().max(), Some(&"s"));
    /// ```
    pub fn keys(&self) -> Keys<'_, K, V> {
        let Iter { slots, left } = self.iter();
        Keys { slots, left }
    }

    /// The values.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.values().sum::<u32>(), 61);
    /// ```
    pub fn values(&self) -> Values<'_, K, V> {
        let Iter { slots, left } = self.iter();
        Values { slots, left }
    }

    /// The values, to be changed.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// map.values_mut().for_each(|seconds| *seconds *= 1000);
    /// assert_eq!(map["min"], 60_000);
    /// ```
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        let IterMut { slots, left } = self.iter_mut();
        ValuesMut { slots, left }
    }
}

/// Defines an iterator, given what walks the slots and what to make of an entry.
macro_rules! slot_iterator {
    (
        $(#[$doc:meta])*
        $name:ident<$($life:lifetime)?>($slots:ty) -> $item:ty,
        |$held:ident| $pick:expr
    ) => {
        $(#[$doc])*
        #[must_use]
        pub struct $name<$($life,)? K, V> {
            slots: $slots,
            left: usize,
        }

        impl<$($life,)? K, V> Iterator for $name<$($life,)? K, V> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.left = self.left.checked_sub(1)?;
                self.slots.by_ref().flatten().next().map(|$held| $pick)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.left, Some(self.left))
            }
        }

        impl<$($life,)? K, V> ExactSizeIterator for $name<$($life,)? K, V> {}

        impl<$($life,)? K, V> FusedIterator for $name<$($life,)? K, V> {}

        impl<$($life,)? K, V> fmt::Debug for $name<$($life,)? K, V> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut fields = formatter.debug_struct(stringify!($name));
                fields.field("len", &self.left).finish_non_exhaustive()
            }
        }
    };
}

slot_iterator! {
    /// The entries of a [`DynamicMap`].
    Iter<'a>(slice::Iter<'a, Slot<K, V>>) -> (&'a K, &'a V),
    |held| (&held.item.0, &held.item.1)
}

slot_iterator! {
    /// The entries of a [`DynamicMap`], with values that can be changed.
    IterMut<'a>(slice::IterMut<'a, Slot<K, V>>) -> (&'a K, &'a mut V),
    |held| (&held.item.0, &mut held.item.1)
}

slot_iterator! {
    /// The entries of a [`DynamicMap`], taken out of it.
    IntoIter<>(vec::IntoIter<Slot<K, V>>) -> (K, V),
    |held| held.item
}

slot_iterator! {
    /// The keys of a [`DynamicMap`].
    Keys<'a>(slice::Iter<'a, Slot<K, V>>) -> &'a K,
    |held| &held.item.0
}

slot_iterator! {
    /// The values of a [`DynamicMap`].
    Values<'a>(slice::Iter<'a, Slot<K, V>>) -> &'a V,
    |held| &held.item.1
}

slot_iterator! {
    /// The values of a [`DynamicMap`], to be changed.
    ValuesMut<'a>(slice::IterMut<'a, Slot<K, V>>) -> &'a mut V,
    |held| &mut held.item.1
}

/// A derived `Clone` would ask for it of the keys and values.
macro_rules! clone_for {
    ($($name:ident),*) => {$(
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                Self { slots: self.slots.clone(), left: self.left }
            }
        }
    )*};
}

clone_for!(Iter, Keys, Values);

impl<K, V> IntoIterator for DynamicMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter {
            left: self.len(),
            slots: self.directory.into_slots().into_iter(),
        }
    }
}

impl<'a, K, V> IntoIterator for &'a DynamicMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V> IntoIterator for &'a mut DynamicMap<K, V> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}
