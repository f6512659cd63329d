//! A finished table: solved, laid out, and shown to find every one of its keys.

use std::vec;
use std::vec::Vec;

use super::check::checked_hashes;
use super::key::Key;
use super::options::{Case, Layout, Options};
use super::problem::Problem;
use super::solve::{FREE, Function, Hashes, Solution, solve};
use super::text::{Numbers, TextArrays};
use crate::probe::{Classic, Detour, Found, Index, Route, Shape, Text};

/// A table that is ready to be emitted.
pub struct Table {
    keys: Vec<Key>,
    pub(super) case: Case,
    pub(super) solution: Solution,
    pub(super) slots: Numbers,
    /// For strings and byte strings, and for no keys at all.
    pub(super) text: Option<TextArrays>,
}

/// The figures of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statistics {
    /// The layout that it got, which is never `Auto`.
    pub layout: Layout,
    /// How many keys it has.
    pub keys: usize,
    /// How many buckets; `flat` has one.
    pub buckets: usize,
    /// How many second-level slots.
    pub slots: usize,
    /// The size of its arrays, not counting values, or keys that are not strings.
    pub bytes: usize,
    /// The first-level functions tried.
    pub attempts: u64,
    /// The second-level functions tried, over all buckets of two keys or more.
    pub bucket_attempts: u64,
    /// Element `i` counts the buckets with `i` keys.
    pub bucket_sizes: Vec<usize>,
}

/// One slot of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// Its number.
    pub number: usize,
    /// The entry in it.
    pub entry: Option<usize>,
}

impl Table {
    /// Makes the table of `keys`, which keep their order.
    ///
    /// # Errors
    ///
    /// All that is wrong with the keys and the options.
    pub fn new(keys: Vec<Key>, options: &Options) -> Result<Self, Vec<Problem>> {
        let hashes: Hashes = checked_hashes(&keys, options)?;
        let (solution, shape): (Solution, Shape) =
            solve(&keys, options, hashes).map_err(|problem| vec![problem])?;
        let detour: bool = matches!(solution.function, Function::Universal(..))
            || options.case == Case::IgnoreUnicode;
        let strings: bool = keys.first().is_none_or(|key: &Key| key.text().is_some());
        // An empty bucket at the end has its offset past the last slot.
        let slots: Vec<u32> = [&solution.slots[..], &[FREE]].concat();
        // Only then does every query, a miss too, land on a slot that has a key.
        let full_circle: bool =
            matches!(solution.function, Function::Fast { circle: 1.., .. }) && !keys.is_empty();
        let by_slot: bool = full_circle && !detour && !options.fixed_order;
        let order: Option<&[u32]> = by_slot.then_some(&solution.slots);
        let table: Self = Self {
            slots: Numbers::new(&slots, keys.len().saturating_sub(1) as u32),
            text: strings.then(|| TextArrays::new(&keys, order, shape, detour)),
            case: options.case,
            solution,
            keys,
        };
        match table.first_lost_key() {
            None => Ok(table),
            Some(entry) => {
                let message: &str = "the finished table does not find this key, which is a fault \
                                     in fks; please report it, and meanwhile set another `seed`";
                Err(vec![Problem::of_key(entry, message.into())])
            }
        }
    }

    /// The keys, in the order of declaration.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The entry in each place: the order in which a map's values are to be written.
    pub fn order(&self) -> impl ExactSizeIterator<Item = usize> {
        let by_slot: bool = self
            .text
            .as_ref()
            .is_some_and(|text: &TextArrays| text.places.is_some());
        (0..self.keys.len()).map(move |place: usize| match by_slot {
            true => self.solution.slots[place] as usize,
            false => place,
        })
    }

    /// The position of `key`, found as the emitted table would find it.
    pub fn find(&self, key: &Key) -> Option<usize> {
        self.probe(|index: &Index<'_>, text: Option<&Text<'_>>| self.find_in(index, text, key))
    }

    /// Lends the table in the form that the probe takes; the [`Text`] is there for strings.
    pub fn probe<R>(&self, borrower: impl FnOnce(&Index<'_>, Option<&Text<'_>>) -> R) -> R {
        let headers: &[u8] = &self.solution.headers;
        let classic: Classic<'_>;
        let mut index: Index<'_> = Index {
            slots: self.slots.packed(),
            ..Index::EMPTY
        };
        match self.solution.function {
            Function::Fast {
                seeds,
                range,
                circle,
            } => {
                index.circle = circle;
                (index.seeds, index.range, index.headers) = (seeds, range, headers);
            }
            Function::Universal(reduction, first) => {
                classic = Classic::new(reduction, first, headers);
                index.classic = Some(&classic);
            }
        }
        let text: Option<Text<'_>> = self.text.as_ref().map(|arrays: &TextArrays| Text {
            index,
            shape: arrays.shape,
            reach: arrays.reach,
            route: self.route(),
            records: arrays.records(),
            spelling: arrays.spelling(),
            starts: arrays.starts.packed(),
            cell: arrays.cell,
            places: arrays.places.as_ref().map(Numbers::packed),
            len: self.keys.len(),
            detour: match (self.case, index.classic) {
                #[cfg(feature = "unicode")]
                (Case::IgnoreUnicode, _) => Some(&Detour::UNICODE),
                (_, Some(_)) => Some(&Detour::CLASSIC),
                (_, None) => None,
            },
        });
        borrower(&index, text.as_ref())
    }

    /// The slots of each bucket. Where buckets are interleaved, a free slot belongs to none.
    pub fn buckets(&self) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Slot>> {
        let Solution {
            offsets,
            members,
            slots,
            ..
        }: &Solution = &self.solution;
        let slot = |member: u32| -> Slot {
            let number: usize = *members.get(member as usize).unwrap_or(&member) as usize;
            let entry: Option<usize> = (slots[number] != FREE).then_some(slots[number] as usize);
            Slot { number, entry }
        };
        (offsets.windows(2)).map(move |bounds: &[u32]| (bounds[0]..bounds[1]).map(slot))
    }

    /// Its figures.
    pub fn statistics(&self) -> Statistics {
        let mut bucket_sizes: Vec<usize> = Vec::new();
        for bucket in self.buckets() {
            let keys: usize = bucket.filter_map(|slot: Slot| slot.entry).count();
            bucket_sizes.resize(bucket_sizes.len().max(keys + 1), 0);
            bucket_sizes[keys] += 1;
        }
        Statistics {
            layout: self.solution.layout,
            keys: self.keys.len(),
            buckets: self.buckets().len(),
            slots: self.solution.slots.len(),
            bytes: self.size(),
            attempts: self.solution.attempts,
            bucket_attempts: self.solution.bucket_attempts,
            bucket_sizes,
        }
    }

    pub(super) fn route(&self) -> Route {
        let Some(text) = &self.text else {
            return Route::General;
        };
        let small_flat: bool = self.solution.layout == Layout::Flat && self.slots.width == 1;
        let usual: bool =
            text.shape.summed && !text.outlines.is_empty() && (small_flat || text.places.is_some());
        match (usual, text.shape.fold) {
            (true, false) => Route::Exact,
            (true, true) => Route::Folded,
            (false, _) => Route::General,
        }
    }

    pub(super) fn size(&self) -> usize {
        let text: usize = self.text.as_ref().map_or(0, TextArrays::size);
        self.solution.headers.len() + self.slots.bytes.len() + text
    }

    fn first_lost_key(&self) -> Option<usize> {
        let keys: &[Key] = &self.keys;
        self.probe(|index: &Index<'_>, text: Option<&Text<'_>>| {
            (0..keys.len())
                .find(|&entry: &usize| self.find_in(index, text, &keys[entry]) != Some(entry))
        })
    }

    fn find_in(&self, index: &Index<'_>, text: Option<&Text<'_>>, key: &Key) -> Option<usize> {
        if let (Some(text), Some(query)) = (text, key.text()) {
            let found: Found = text.find(query);
            return if found.hit {
                Some(text.entry_in(found.place))
            } else {
                None
            };
        }
        let entry: usize = index.locate(key);
        (self.keys.get(entry) == Some(key)).then_some(entry)
    }
}
