//! The macros. Each is a thin wrapper whose job is to pass `$crate` on, so that the expansion
//! works under any name that this crate is given.

/// Makes a [`Set`](crate::Set), for a `static` or a `const`.
///
/// ```
/// static JAVA: fks::Set<&str> = fks::fks_set!["class", "int", "while"];
/// const PORTS: fks::Set<u16> = fks::fks_set![80, 443, #[cfg(debug_assertions)] 8080];
///
/// assert!(JAVA.contains("int"));
/// assert!(!PORTS.contains(&22));
/// ```
///
/// The keys are literals of any [`Key`](crate::Key) type, [constants](#constants) or
/// [ranges](#ranges), and may come through `macro_rules`. An entry may have doc comments and any
/// number of `#[cfg]` attributes: the table is the same as if the absent entries were not written.
///
/// # Options
///
/// Options are inner attributes before the first key. One attribute may hold several.
///
/// ```
/// static SQL: fks::Set<&str> = fks::fks_set![#![ignore_ascii_case, layout = "dense"] "Select", "From"];
///
/// assert_eq!(SQL.get_key("FROM"), Some("From"));
/// ```
///
/// | Option | Meaning |
/// |---|---|
/// | `ignore_ascii_case` | `A` to `Z` equal `a` to `z`. For `&str` and `&[u8]` keys. |
/// | `ignore_case` | Full case folding by Unicode 18.0, so `"Straße"` equals `"STRASSE"`, with no normalisation. For `&str` keys; needs the feature `unicode`. |
/// | `packed` | In [`fks_map!`](crate::fks_map): make a [`PackedMap`](crate::PackedMap), whose values need no relocation. |
/// | `filter = 8` | Make a [`Filter`](crate::Filter), which stores no keys and whose yes can be false. |
/// | `ranges` | Make a [table of ranges](#ranges), even if no key is a range. |
/// | `layout = "auto"` | The default: `flat` while that stays small, and then `dense`. |
/// | `layout = "flat"` | One collision-free hash into a sparse table. |
/// | `layout = "dense"` | Two levels, packed into about a slot for each key. |
/// | `layout = "compact"` | The fewest bytes, with slower lookups. |
/// | `layout = "classic"` | Two levels as published, on universal families. Larger and slower. |
/// | `layout = "sieve"` | `classic` found with no randomness. For integers, `char` and `bool`. |
/// | `seed = 7` | Where the search for a layout starts: any `u64`, by default 0. |
/// | `load = 2`, `threshold = 2` | Tune `dense`, and under `auto` select it. |
/// | `alpha = 1`, `beta = 3`, `gamma = 1` | Tune `classic`, and under `auto` select it. |
///
/// Only `filter` and the two that ignore case change which keys are found. Only `packed`, `filter`
/// and `ranges` change the table's type. `docs/algorithm.md` explains the layouts and their tuning.
///
/// # Constants
///
/// A key may be any constant expression of type `&str`, `&[u8]`, `char` or an integer, among
/// literals or not. `|` separates keys, so an expression that holds one needs brackets.
///
/// ```
/// enum Op { Nop = 9 }
/// const OPEN: u16 = 1;
///
/// static OPS: fks::Set<u16> = fks::fks_set![OPEN, (OPEN | 0x40), Op::Nop as u16, u16::MAX, 900];
/// static NAMES: fks::Set<&str> = fks::fks_set![env!("CARGO_PKG_NAME"), "std"];
///
/// assert!(OPS.contains(&0x41));
/// assert!(NAMES.contains("fks"));
/// ```
///
/// A macro cannot see a constant's value, so the compiler finds the layout, which is `dense`. The
/// table has the usual type and methods. It differs from one of literals in these ways:
///
/// - It has at most 10,000 keys.
/// - It takes `ignore_ascii_case`, `packed` and `seed`. An option that needs the keys' values, such
///   as `ignore_case`, `filter` or `layout = "compact"`, is an error.
/// - Each string costs a relocation, and up to 32 bytes of records, or 40 where case is ignored.
///
/// For more keys or other options, use `fks_build::Builder` in a build script. A variant of an enum
/// is no key by itself: cast it, or use a `match` or [`Keywords`](derive@crate::Keywords).
///
/// # Ranges
///
/// One range among the keys, or the option `ranges`, makes a [`RangeSet`](crate::RangeSet) or a
/// [`RangeMap`](crate::RangeMap). The keys are `char`s or integers of any type: single literals, and
/// ranges of literals in any of Rust's forms. An open end reaches the end of the declared type.
///
/// ```
/// static PRINTABLE: fks::RangeSet<u8> = fks::fks_set![b'\t', 0x20..0x7f, 0xa0..];
///
/// assert!(PRINTABLE.contains(&0xff));
/// ```
///
/// Ranges that overlap are an error, and so is one that runs backwards or holds no key. A range
/// counts for the table's type even when `#[cfg]` leaves it out. `layout = "compact"` takes the
/// smallest lookup in place of the quickest, and packs its numbers into bits. Every other option is
/// an error.
///
/// The keys of an entry share one value, and so do entries whose values are written alike, unless
/// these call a macro, declare a `static` or are under `#[cfg]`.
///
/// The time to compile a table and its size follow the number of ranges, and not their width. The
/// macro picks the first of these lookups that fits, and none of them branches on the key:
///
/// | Lookup | When |
/// |---|---|
/// | Comparisons | The answer changes at no more than four keys, as in a set of two ranges. |
/// | An entry for each key | That takes at most 1 KiB. |
/// | Blocks in two levels, or else three | The ranges' ends span fewer than 2²¹ keys, and the blocks take at most eight times the bytes of a search, plus 1 KiB. Equal blocks are stored once. |
/// | A binary search | Otherwise, as for addresses. |
///
/// # Errors
///
/// An invocation reports its mistakes together, each at its own token and with the fix. A
/// duplicate is marked at both places:
///
/// ```text
/// error: duplicate key "FOO": it equals "foo" when case is ignored; remove one of the two
/// error: "foo" is first declared here
/// ```
///
/// Three kinds of mistake show only when the others are fixed: a key that does not fit the declared
/// type, a clash with a key under `#[cfg]`, and a constant that equals another key. A table written
/// inside a function gets the range of its keys checked by `cargo build`, and not by `cargo check`.
///
/// # Limits
///
/// Those on keys hold for build scripts and the command too.
///
/// | What | At most |
/// |---|---|
/// | Keys or ranges in a table | 10,000,000 |
/// | Keys in a table that has constants | 10,000 |
/// | Keys under `layout = "flat"` | 4,096 |
/// | Keys under `layout = "sieve"` | 1,024 |
/// | Bytes in a string or an array of bytes | 65,535 |
/// | Bytes in all the keys of a table | 2³⁰ |
/// | Fields in a tuple | 12 |
/// | Depth of brackets in a key or a pattern | 64 |
#[macro_export]
macro_rules! fks_set {
    ($($input:tt)*) => {
        $crate::__private::set!($crate $($input)*)
    };
}

/// Makes a [`Map`](crate::Map), for a `static` or a `const`. The keys, options and limits are those
/// of [`fks_set!`].
///
/// A value is any constant expression: a closure, a call of a `const fn`, another table.
///
/// ```
/// static OPERATORS: fks::Map<&str, fn(i32, i32) -> i32> = fks::fks_map! {
///     "+" | "plus" => |a, b| a + b,
///     #[cfg(debug_assertions)]
///     "-" => |a, b| a - b,
///     #[cfg(not(debug_assertions))]
///     "-" => i32::wrapping_sub,
/// };
///
/// assert_eq!(OPERATORS["-"](5, 3), 2);
/// assert_eq!(OPERATORS.len(), 3);
/// ```
///
/// Keys joined by `|` each count in `len`, and each has its own copy of the value. A `static`
/// written inside the value is one for them all; one that a macro in the value declares is repeated
/// for each key.
///
/// The values are a constant array, in which Rust allows no `Cell`, atomic or lock. Store a
/// reference to a `static` that holds it. Outside a `static` or a `const`, a map whose values call
/// a function needs `const { fks_map! { .. } }`.
#[macro_export]
macro_rules! fks_map {
    ($($input:tt)*) => {
        $crate::__private::map!($crate $($input)*)
    };
}

/// A `match` on a string or a byte string that finds its arm with one lookup.
///
/// Or-patterns, guards, bindings, attributes, `return`, `break` and `?` mean what they do without
/// the macro, and the subject is evaluated once.
///
/// ```
/// fn seconds(word: &str, days_allowed: bool) -> Result<u32, std::num::ParseIntError> {
///     Ok(fks::fks_match!(match word {
///         "minute" | "min" => 60,
///         "day" if days_allowed => 86_400,
///         number => number.parse()?,
///     }))
/// }
///
/// assert_eq!(seconds("min", false), Ok(60));
/// assert!(seconds("day", false).is_err());
/// ```
///
/// The [options](crate::fks_set#options) of a table, but for `packed`, `filter` and `ranges`, go
/// before `match`. A binding holds the subject in its own case.
///
/// ```
/// let safe = fks::fks_match!(#![ignore_ascii_case] match "Get" {
///     name @ ("GET" | "HEAD") => Some(name),
///     _ => None,
/// });
///
/// assert_eq!(safe, Some("Get"));
/// ```
///
/// # Differences from `match`
///
/// The same arm is taken, after the same guards in the same order.
///
/// | | `match` | `fks_match!` |
/// |---|---|---|
/// | Subject | Any type | A string or a byte string. For integers and `char`, keep the `match` or use `fks_map!`. |
/// | `&String`, `&Cow<str>`, `&&str` as the subject | Must be converted first | Taken as they are |
/// | String literals on a subject of bytes | No | They match their UTF-8. Strings and byte strings cannot be mixed. |
/// | A binding that starts with a capital | Anywhere | Counts as the catch-all only in the last arm |
/// | Constants, slice patterns and macros as patterns | Yes | Yes, but they are compared in turn and not hashed |
/// | Ignoring case | No | An option. Then each pattern is a literal, `_` or a binding, and a name that starts with a capital counts as a constant. |
/// | `ref name` | Borrows the subject | Borrows a copy, which lasts to the end of the `match`; but a subject such as `bytes[..]` or `*text` is borrowed in place |
/// | `ref mut name` | Yes | A compile error; assign to the subject in the arm |
/// | No comma after an arm's `if`, `match`, `while` or `for` | Yes | Yes, unless `return` or `break` stands in its condition outside all brackets: then an error asks for the comma |
/// | In a `const` context | For byte strings | No; use `fks_map!` and `get_const` |
#[macro_export]
macro_rules! fks_match {
    ($($input:tt)*) => {
        $crate::__private::match_!($crate $($input)*)
    };
}

/// Includes the table of this name that a build script made with the crate `fks-build`.
///
/// The module gets `TABLE` and the function `contains`, and for a map `get`. If the values name
/// your own items, import those into the module. The example needs a build script, so it does not
/// run here; `examples/build-script` in the repository is a whole crate.
///
/// ```ignore
/// // In build.rs: fks_build::compile("keywords/java.txt")?;
/// mod java {
///     fks::include_table!("java");
/// }
///
/// assert!(java::contains("while"));
/// assert_eq!(java::TABLE.len(), 50);
/// ```
#[macro_export]
macro_rules! include_table {
    ($name:expr $(,)?) => {
        use $crate::__private::scope::*;
        $crate::__private::included! { $name {
            ::core::include!(::core::concat!(
                ::core::env!(
                    "OUT_DIR",
                    "`include_table!` needs a build.rs that makes the table with `fks_build::compile`"
                ),
                "/",
                $name,
                ".rs"
            ));
        } }
    };
}
