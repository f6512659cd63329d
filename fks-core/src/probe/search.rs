//! Finds a string in a table.

use super::found::Found;
use super::hash::Seeds;
use super::load::{chunk, rare};
use super::long::{hash_long, same_long};
use super::outline::Outline;
use super::shape::{NARROW, Shape};
use super::text::{PADDING, Route, Text};

impl Text<'_> {
    /// Looks `query` up.
    #[inline(always)]
    #[must_use]
    pub fn find(&self, query: &[u8]) -> Found {
        self.find_then(query, core::convert::identity)
    }

    /// Looks `query` up and passes the outcome on. The inlined path gets its own copy of `then`,
    /// which can so choose on the flags of the comparison.
    #[inline(always)]
    pub fn find_then<R>(&self, query: &[u8], then: impl FnOnce(Found) -> R) -> R {
        if query.len().wrapping_sub(1) >= self.reach as usize {
            rare();
            return self.find_beyond(query, then);
        }
        then(if self.shape.wide {
            self.find_outline(Outline::read(query, self.inlined(true)), true)
        } else {
            self.find_outline(Outline::read(query, self.inlined(false)), false)
        })
    }

    /// Looks `source[span]` up, reading whole words that may reach beyond the span.
    ///
    /// # Panics
    ///
    /// If `source[span]` does.
    #[inline(always)]
    #[track_caller]
    pub fn find_span(&self, source: &[u8], span: impl core::ops::RangeBounds<usize>) -> Found {
        self.find_span_then(source, span, core::convert::identity)
    }

    /// [`Self::find_span`] in the manner of [`Self::find_then`].
    ///
    /// # Panics
    ///
    /// If `source[span]` does.
    #[inline(always)]
    #[track_caller]
    pub fn find_span_then<R>(
        &self,
        source: &[u8],
        span: impl core::ops::RangeBounds<usize>,
        then: impl FnOnce(Found) -> R,
    ) -> R {
        // A bound that saturates is past the end of any source.
        let start: usize = match span.start_bound() {
            core::ops::Bound::Included(&start) => start,
            core::ops::Bound::Excluded(&before) => before.saturating_add(1),
            core::ops::Bound::Unbounded => 0,
        };
        let end: usize = match span.end_bound() {
            core::ops::Bound::Included(&last) => last.saturating_add(1),
            core::ops::Bound::Excluded(&end) => end,
            core::ops::Bound::Unbounded => source.len(),
        };
        // Masks have 32 rows. Tokens beyond that are rare enough for a branch.
        if end.wrapping_sub(start).wrapping_sub(1) >= self.reach as usize % 32 {
            rare();
            return self.find_beyond(&source[start..end], then);
        }
        then(if self.shape.wide {
            self.find_outline(
                Outline::of_span::<16>(source, start, end, self.inlined(true)),
                true,
            )
        } else {
            self.find_outline(
                Outline::of_span::<8>(source, start, end, self.inlined(false)),
                false,
            )
        })
    }

    /// Looks `query` up in any layout, with branches. Knows nothing of Unicode folding.
    #[must_use]
    pub const fn find_const(&self, query: &[u8]) -> Found {
        if !self.has_length(query.len()) {
            return Found::MISS;
        }
        let slot: usize = match self.index.classic {
            None => self.index.slot(self.shape.hash(query, &self.index.seeds)),
            Some(classic) => classic.locate_bytes(query, self.shape.fold),
        };
        if query.len() > NARROW {
            return self.compare_long(slot, query, self.shape.fold);
        }
        let narrow: Shape = Shape {
            wide: false,
            ..self.shape
        };
        self.compare(slot, Outline::spell(query, narrow), narrow)
    }

    #[inline(always)]
    const fn place_in(&self, slot: usize) -> usize {
        match self.places {
            Some(_) => slot,
            None => self.index.slots.get(slot),
        }
    }

    #[inline(always)]
    const fn has_length(&self, length: usize) -> bool {
        self.shape.shortest as usize <= length && length <= self.shape.longest as usize
    }

    /// The shape, with what the inlined path knows of it spelled out for the compiler.
    #[inline(always)]
    const fn inlined(&self, wide: bool) -> Shape {
        Shape {
            wide,
            // Outlines are read alike however far the longest key goes beyond a narrow one.
            longest: if wide { u16::MAX } else { self.shape.longest },
            strict: false,
            ..self.shape
        }
    }

    /// The inlined path.
    #[inline(always)]
    const fn find_outline(&self, query: Outline, wide: bool) -> Found {
        let shape: Shape = self.inlined(wide);
        match self.route {
            Route::Exact => return self.find_usual(query, shape.folding(false)),
            Route::Folded => return self.find_usual(query, shape.folding(true)),
            Route::General => rare(),
        }
        let hash: u64 = shape.hash_outline(query, &self.index.seeds);
        let slot: usize = self.index.slot(hash);
        if self.records.outlines.is_empty() {
            return self.compare(slot, query, shape.folding(false));
        }
        let place: usize = self.place_in(slot);
        let hit: bool = self.records.holds(place, query, shape);
        Found { place, hit }
    }

    /// The inlined path, less the questions that the table's route has answered.
    #[inline(always)]
    const fn find_usual(&self, query: Outline, mut shape: Shape) -> Found {
        shape.summed = true;
        // Hashing in each arm leaves `flat` the one half of the product that it needs.
        let seeds: &Seeds = &self.index.seeds;
        let place: usize = match self.places {
            Some(_) => self.index.slot_on_circle(shape.hash_outline(query, seeds)),
            None => self.index.entry_of_few(shape.hash_outline(query, seeds)),
        };
        let hit: bool = self.records.holds(place, query, shape);
        Found { place, hit }
    }

    /// Where the compiler can see that no key is out of reach, this is a plain miss.
    #[inline(always)]
    fn find_beyond<R>(&self, query: &[u8], then: impl FnOnce(Found) -> R) -> R {
        let all_in_reach: bool = self.reach == u8::MAX && self.shape.shortest > 0;
        let outcome: R = then(match self.detour {
            Some(detour) => (detour.find)(self, query),
            None if all_in_reach || !self.has_length(query.len()) => Found::veiled_miss(),
            None if query.len() <= self.shape.outlined() || self.shape.fold => {
                self.find_apart(query)
            }
            None if self.reach == 0 => self.find_long(query),
            None => self.find_long_apart(query),
        });
        // Without this, LLVM would merge the copies of `then`.
        core::hint::black_box(());
        outcome
    }

    /// Looks up a query that is too long for an outline, in a table that minds case.
    #[inline(always)]
    fn find_long(&self, query: &[u8]) -> Found {
        let hash: u64 = hash_long(query, self.shape.folding(false), &self.index.seeds);
        self.compare_long(self.index.slot(hash), query, false)
    }

    /// The same for a table that has shorter keys too.
    #[inline(never)]
    fn find_long_apart(&self, query: &[u8]) -> Found {
        self.find_long(query)
    }

    /// The other cases that are not worth inlining: the empty key, and lookups that must find the
    /// letters in order to ignore case.
    #[inline(never)]
    fn find_apart(&self, query: &[u8]) -> Found {
        if query.is_empty() || query.len() > self.shape.outlined() {
            return self.find_const(query);
        }
        let outline: Outline = Outline::read(query, self.shape);
        let hash: u64 = self.shape.hash_outline(outline, &self.index.seeds);
        self.compare(self.index.slot(hash), outline, self.shape)
    }

    /// Compares an outline with the text of the key in `slot`.
    #[inline(always)]
    const fn compare(&self, slot: usize, query: Outline, shape: Shape) -> Found {
        let place: usize = self.place_in(slot);
        let (start, held): (usize, usize) = self.extent(place);
        // Going by the query's length keeps the masks from waiting for the loads of the key's.
        let length: usize = query.last as u8 as usize;
        let window: &[u8; 48] = chunk(self.keys(), start);
        let (front, back): (&[u8; 16], &[u8; 16]) =
            (chunk(window, PADDING), chunk(window, length % 32));
        let lengths: usize = held ^ length;
        let hit: bool = query.difference(front, back, shape) | lengths as u64 == 0;
        Found { place, hit }
    }

    /// Compares a query of 16 bytes or more with the text of the key in `slot`.
    #[inline(always)]
    const fn compare_long(&self, slot: usize, query: &[u8], fold: bool) -> Found {
        let place: usize = self.place_in(slot);
        let (start, held): (usize, usize) = self.extent(place);
        // Near the end a window of the query's length may not fit, but then the key is shorter.
        let last: usize = self.keys().len() - query.len();
        let from: usize = if PADDING + start < last {
            PADDING + start
        } else {
            last
        };
        let same: bool = same_long(
            query,
            self.keys().split_at(from).1.split_at(query.len()).0,
            fold,
        );
        Found {
            place,
            hit: same & (held == query.len()),
        }
    }
}
