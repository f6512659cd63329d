//! The program that `costs` measures, in each kind of build.
//!
//! `subject FOLDER` runs every contender once on the queries in `FOLDER/N.txt`, each inside
//! `counted`, and prints its set, its name and a checksum. `subject` alone prints the bytes that a
//! lookup adds to a stack frame.

use std::hint::black_box;
use std::ops::Range;

use harness::loops::call_either;

struct Contender {
    name: &'static str,
    run: fn(&Queries<'_>) -> u64,
    /// The stack that a function with one lookup takes, as the distance between two nested calls.
    frames: fn(&Queries<'_>, Option<usize>) -> usize,
}

struct Queries<'a> {
    source: &'a str,
    words: &'a [&'a str],
    spans: &'a [Range<usize>],
}

/// The loop is written out, so that an unoptimised build spends little on it.
macro_rules! contender {
    ($name:expr, |$word:ident| $lookup:expr) => {
        contender!(@ $name, queries, at, { let $word = queries.words[at]; $lookup })
    };
    ($name:expr, |$source:ident, $span:ident| $lookup:expr) => {
        contender!(@ $name, queries, at, {
            let ($source, $span) = (queries.source, queries.spans[at].start..queries.spans[at].end);
            $lookup
        })
    };
    (@ $name:expr, $queries:ident, $at:ident, $lookup:expr) => {
        Contender {
            name: $name,
            run: |$queries| {
                let (mut sum, mut $at) = (0u64, 0);
                while $at < $queries.words.len() {
                    sum = sum.wrapping_mul(3).wrapping_add($lookup as u64);
                    $at += 1;
                }
                sum
            },
            frames: {
                fn frame($queries: &Queries<'_>, outer: Option<usize>) -> usize {
                    let $at = 0;
                    // Optimised, this would only slow the build.
                    #[cfg(debug_assertions)]
                    black_box::<u32>($lookup);
                    let own = std::ptr::from_ref(black_box(&$at)).addr();
                    outer.map_or_else(|| frame($queries, Some(own)), |outer| outer - own)
                }
                frame
            },
        }
    };
}

/// Tables in another module than their lookups.
mod distant {
    include!(concat!(env!("OUT_DIR"), "/statics.rs"));
}

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

/// Callgrind counts what happens in here, and writes a file on each return.
#[inline(never)]
#[unsafe(no_mangle)]
fn counted(contender: &Contender, queries: &Queries<'_>) -> u64 {
    black_box(black_box(contender.run)(queries))
}

fn main() {
    let Some(folder) = std::env::args().nth(1) else {
        let queries = Queries {
            source: "if",
            words: &["if"],
            spans: &[Range { start: 0, end: 2 }],
        };
        for contender in CONTENDERS[1] {
            println!("{}\t{}", contender.name, (contender.frames)(&queries, None));
        }
        return;
    };
    for (set, contenders) in CONTENDERS.iter().enumerate() {
        let source =
            std::fs::read_to_string(format!("{folder}/{set}.txt")).expect("costs wrote it");
        let words = harness::loops::Words::new(source);
        let queries = Queries {
            source: words.source,
            words: &words.words,
            spans: &words.spans,
        };
        for contender in *contenders {
            println!(
                "{set}\t{}\t{}",
                contender.name,
                counted(contender, &queries)
            );
        }
    }
}
