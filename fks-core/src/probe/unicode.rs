//! Lookups under Unicode's full case folding, on the `unicase` crate.

use core::hash::{Hash, Hasher};

use unicase::UniCase;

use super::found::Found;
use super::hash::Feed;
use super::text::{Detour, Text};

/// A string that stands for its case-folded form, which is never written out.
pub struct Folded<'a>(pub &'a str);

impl Feed for Folded<'_> {
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        let mut blocks: Blocks<'_, S> = Blocks { sink, pending: 1 };
        // `Hash` is the only way in which `unicase` yields folded text with no allocation.
        UniCase::new(self.0).hash(&mut blocks);
        (blocks.sink)(blocks.pending);
    }
}

impl Detour {
    /// The detour of a table that ignores Unicode case, in any layout.
    pub const UNICODE: Self = Self {
        find,
        unicode: true,
    };
}

/// Bytes that are not UTF-8 miss.
fn find(table: &Text<'_>, query: &[u8]) -> Found {
    let Ok(query) = core::str::from_utf8(query) else {
        return Found::MISS;
    };
    let entry: usize = table.index.locate(&Folded(query));
    let key: Option<&str> = table.key_str(entry);
    let hit: bool = key.is_some_and(|key: &str| unicase::eq(key, query));
    Found { place: entry, hit }
}

/// Gathers bytes into words of 15, however the writes are cut up.
struct Blocks<'a, S: ?Sized> {
    sink: &'a mut S,
    /// A one, and below it the bytes so far. The one tells a short last word from a full one.
    pending: u128,
}

impl<S: FnMut(u128) + ?Sized> Hasher for Blocks<'_, S> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.pending = self.pending << 8 | u128::from(byte);
            if self.pending >> 120 != 0 {
                (self.sink)(self.pending);
                self.pending = 1;
            }
        }
    }

    fn finish(&self) -> u64 {
        self.pending as u64
    }
}
