//! A finished table: solved, laid out, and shown to find every one of its keys.

use fks_lookup::plan::{Case, Classic, Index, SlotFunction, StringTable};

use crate::check::checked_hashes;
use crate::key::Key;
use crate::numbers::NumberArray;
use crate::options::Options;
use crate::problem::Problem;
use crate::solve::{FREE, Function, Solution, solve};
use crate::strings::{HashedAs, StringArrays};

/// A table that is ready to be emitted.
pub struct Table {
    keys: Vec<Key>,
    pub(crate) solution: Solution,
    /// The entry in each slot. Pilots have their own array for that.
    pub(crate) slots: NumberArray,
    /// For strings and byte strings, and for no keys at all.
    pub(crate) strings: Option<StringArrays>,
}

impl Table {
    /// Makes the table of `keys`, which keep their order.
    ///
    /// # Errors
    ///
    /// All that is wrong with the keys and the options.
    pub fn new(keys: Vec<Key>, options: &Options) -> Result<Self, Vec<Problem>> {
        if options.filter.is_some() {
            let message = "a match or an enum needs exact answers, and a filter's yes can be false; \
                           remove `filter`";
            return Err(vec![Problem::of_option("filter", message.into())]);
        }
        let hashes = checked_hashes(&keys, options)?;
        let (mut solution, hash) =
            solve(&keys, options, hashes).map_err(|problem| vec![problem])?;
        if !solution.headers.is_empty() {
            // The padding that `number_at` needs.
            solution.headers.extend([0; 4]);
        }
        let input = match (&solution.function, options.case) {
            (Function::Classic(..), _) | (_, Case::IgnoreUnicode) => HashedAs::Bytes,
            _ => HashedAs::Words,
        };
        // Only on a full circle does every query, a miss too, land on a slot that has a key.
        let is_full = matches!(solution.function, Function::Circle(_)) && !keys.is_empty();
        let by_slot = is_full && input == HashedAs::Words && !options.fixed_order;
        let order = by_slot.then_some(&solution.slots[..]);
        let are_strings = keys.first().is_none_or(|key| key.text().is_some());
        let slots = match solution.function {
            Function::Pilots(..) => Vec::new(),
            _ if by_slot && are_strings => {
                [&solution.slots[..], &inverse(&solution.slots)].concat()
            }
            // An empty bucket at the end has its offset past the last slot.
            _ => [&solution.slots[..], &[FREE]].concat(),
        };
        let table = Self {
            slots: NumberArray::new(&slots, keys.len().saturating_sub(1) as u32),
            strings: are_strings
                .then(|| StringArrays::new(&keys, order, hash, input, options.layout)),
            solution,
            keys,
        };
        match table.first_lost_key() {
            None => Ok(table),
            Some(entry) => Err(vec![Problem::of_lost_key(entry)]),
        }
    }

    /// The keys, in the order of declaration.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The entry in each place: the order in which a map's values are to be written.
    pub fn order(&self) -> impl ExactSizeIterator<Item = usize> {
        let by_slot = self.places_are_slots();
        (0..self.keys.len()).map(move |place| match by_slot {
            true => self.solution.slots[place] as usize,
            false => place,
        })
    }

    /// The position of `key`, found by following the table's plan.
    #[cfg(feature = "files")]
    pub fn find(&self, key: &Key) -> Option<usize> {
        self.with_plan(|index, strings| match (strings, key.text()) {
            (Some(strings), Some(text)) if self.case() != Case::IgnoreUnicode => {
                let found = strings.find(text);
                found.is_hit().then(|| strings.entry_in(found.place))
            }
            _ => {
                let entry = self.candidate(index, strings, key);
                let stored = self.keys.get(entry)?;
                (stored.folded(self.case()) == key.folded(self.case())).then_some(entry)
            }
        })
    }

    /// Lends the table's plan. The [`StringTable`] is there for strings.
    pub fn with_plan<R>(
        &self,
        borrower: impl FnOnce(&Index<'_>, Option<&StringTable<'_>>) -> R,
    ) -> R {
        let Solution { headers, slots, .. } = &self.solution;
        let (buckets, slots) = (self.solution.buckets() as u32, slots.len() as u32);
        let (classic, pilots);
        let (hash, function) = match self.solution.function {
            Function::Flat(hash) => (hash, SlotFunction::Flat { slots }),
            Function::Circle(hash) => (
                hash,
                SlotFunction::Circle {
                    buckets,
                    headers,
                    slots,
                },
            ),
            Function::Groups(hash) => (hash, SlotFunction::Groups { buckets, headers }),
            Function::Classic(reduction, first) => {
                classic = Classic::new(reduction, first, headers);
                (Index::EMPTY.hash, SlotFunction::Classic(&classic))
            }
            Function::Pilots(hash, ref arrays) => {
                pilots = arrays.view();
                (hash, SlotFunction::Pilots(&pilots))
            }
        };
        let index = Index {
            hash,
            function,
            slots: self.slots.view(),
        };
        match &self.strings {
            Some(arrays) => arrays.with_view(index, |strings| borrower(&index, Some(strings))),
            None => borrower(&index, None),
        }
    }

    /// Which letters count as equal.
    pub fn case(&self) -> Case {
        self.strings
            .as_ref()
            .map_or(Case::Sensitive, |strings| strings.hash.case)
    }

    /// Whether a key's place is its slot, and not its entry.
    pub(crate) fn places_are_slots(&self) -> bool {
        self.strings
            .as_ref()
            .is_some_and(|strings| strings.places_are_slots)
    }

    fn first_lost_key(&self) -> Option<usize> {
        let keys = &self.keys;
        self.with_plan(|index, strings| {
            (0..keys.len()).find(|&entry| self.candidate(index, strings, &keys[entry]) != entry)
        })
    }

    /// The only entry that could hold `key`.
    fn candidate(&self, index: &Index<'_>, strings: Option<&StringTable<'_>>, key: &Key) -> usize {
        match (strings, key, key.text()) {
            #[cfg(feature = "unicode")]
            (Some(strings), Key::Str(text), _) if strings.hash.case == Case::IgnoreUnicode => {
                index.entry(&fks_lookup::unicode::Folded(text))
            }
            (Some(strings), _, Some(text)) => strings.entry_in(strings.place_for(text)),
            _ => index.entry(key),
        }
    }
}

/// The slot of each entry, from the entry in each slot.
fn inverse(slots: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; slots.len()];
    let (slot_of, mut slot) = (&mut inverse[..], 0);
    while slot < slots.len() {
        slot_of[slots[slot] as usize] = slot as u32;
        slot += 1;
    }
    inverse
}
