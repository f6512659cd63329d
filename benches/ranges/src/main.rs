//! Times tables of ranges against unicode-ident and ICU4X, and prints Markdown.
//!
//! Our tables are plain `static`s of another module. Each text is ASCII, with a share of its
//! characters replaced at random by others that Unicode has assigned, private ones aside.

use std::hint::black_box;
use std::process::ExitCode;

use harness::loops::each;
use harness::race::{self, Entrant};
use harness::random::Random;
use harness::report::print_table;
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;
use lexers::options::{Options, exit_code};

mod tables {
    include!(concat!(env!("OUT_DIR"), "/tables.rs"));
}

/// The shares of other characters than ASCII, in percent.
const SHARES: [usize; 5] = [0, 1, 10, 50, 100];

/// The characters in a text. There are too many for a branch predictor to learn.
const LENGTH: usize = 500_000;

/// A name, and a loop over a text that returns a checksum of the answers.
type Contender = (&'static str, fn(&[char]) -> u64);

macro_rules! contenders {
    (|$key:ident| $($name:literal => $lookup:expr,)*) => {
        &[$(($name, |text| each(text, #[inline(always)] |&$key| $lookup as u32))),*]
    };
}

/// The first contender of each property is the peer whose data our tables were made from.
const PROPERTIES: [(&str, &[Contender]); 2] = [
    (
        "XID_Continue",
        contenders! { |key|
            "unicode-ident" => unicode_ident::is_xid_continue(key),
            "fks" => tables::XID_CONTINUE.contains(&key),
            "fks, compact" => tables::XID_CONTINUE_COMPACT.contains(&key),
        },
    ),
    (
        "General category",
        contenders! { |key|
            "ICU4X" => category(key),
            "fks" => tables::CATEGORY.get_or(&key, 0),
            "fks, compact" => tables::CATEGORY_COMPACT.get_or(&key, 0),
        },
    ),
];

#[inline(always)]
fn category(key: char) -> GeneralCategory {
    const { CodePointMapData::<GeneralCategory>::new() }.get(key)
}

fn main() -> ExitCode {
    exit_code(Options::parse(|_, _| false).map(|options| run(&options)))
}

fn run(options: &Options) {
    let all: Vec<_> = ('\0'..=char::MAX).collect();
    let is_used = |&key: &char| {
        !key.is_ascii()
            && !matches!(
                category(key),
                GeneralCategory::Unassigned | GeneralCategory::PrivateUse
            )
    };
    let others: Vec<_> = all.iter().copied().filter(is_used).collect();
    for (title, contenders) in PROPERTIES {
        if !title.contains(&options.only) {
            continue;
        }
        let right = contenders[0].1;
        for (name, pass) in contenders {
            assert_eq!(pass(&all), right(&all), "{name} is wrong at some character");
        }
        let rows = SHARES.map(|share| {
            let text = &text(share, &others);
            let entrants: Vec<_> = (contenders.iter().filter(|(name, _)| options.wants(name)))
                .map(|&(name, pass)| -> Entrant { (name, Box::new(move || pass(black_box(text)))) })
                .collect();
            (options.race).run(
                format!("{share}% not ASCII"),
                &entrants,
                LENGTH,
                right(text),
            )
        });
        println!(
            "{}",
            race::markdown(&format!("{title}: nanoseconds a character"), &rows)
        );
    }
    let sizes = tables::SIZES.map(|row| row.map(String::from).to_vec());
    print_table("Our tables", &["", "Layout", "Bytes"], &sizes);
}

fn text(share: usize, others: &[char]) -> Vec<char> {
    let (mut random, ascii) = (Random::new(6), Vec::from_iter(' '..='~'));
    let character = |_| {
        let alphabet = if random.below(100) < share {
            others
        } else {
            &ascii
        };
        *random.pick(alphabet)
    };
    (0..LENGTH).map(character).collect()
}
