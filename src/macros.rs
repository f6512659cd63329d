//! The macros. Each is a thin wrapper whose job is to pass `$crate` on, so that the expansion
//! works under any name that this crate is given.

/// Makes a [`Set`](crate::Set) of literal keys.
///
/// ```
/// static JAVA: fks::Set<&str> = fks::fks_set!["class", "int", "while"];
/// static SQL: fks::Set<&str> = fks::fks_set![#![ignore_ascii_case] "select", "from"];
/// const PORTS: fks::Set<u16> = fks::fks_set![80, 443, #[cfg(debug_assertions)] 8080];
///
/// assert!(JAVA.contains("int"));
/// assert_eq!(SQL.get_key("FROM"), Some("from"));
/// assert!(!PORTS.contains(&22));
/// ```
///
/// The keys may be of any type that is a [`Key`](crate::Key). Options come first:
///
/// | Option | Meaning |
/// |---|---|
/// | `#![ignore_ascii_case]` | `A` to `Z` equal `a` to `z`. |
/// | `#![ignore_case]` | Unicode case folding; needs the feature `unicode`. |
/// | `#![filter = 8]` | Make a [`Filter`](crate::Filter), which stores no keys and whose yes can be false. |
/// | `#![layout = "dense"]` | `auto` (the default), `flat`, `dense`, `compact`, `classic` or `sieve`. |
/// | `#![packed]` | In a map: store the values in a few literals, as a [`PackedMap`](crate::PackedMap). |
/// | `#![ranges]` | Make a [`RangeSet`](crate::RangeSet) or a [`RangeMap`](crate::RangeMap), as any range among the keys does. |
/// | `#![seed = 7]` | Where the search for a layout starts. |
/// | `#![load = 1.0]`, `#![threshold = 2]` | Tune `dense`. |
/// | `#![alpha = 2]`, `#![beta = 4]`, `#![gamma = 2]` | Tune `classic`. |
#[macro_export]
macro_rules! fks_set {
    ($($input:tt)*) => {
        $crate::__private::set!($crate $($input)*)
    };
}

/// Makes a [`Map`](crate::Map) from literal keys to constant values. The keys and the options are
/// those of [`fks_set!`].
///
/// ```
/// static STATUS: fks::Map<u16, &str> = fks::fks_map! {
///     200 => "fine",
///     301 | 308 => "moved",
/// };
///
/// assert_eq!(STATUS[&308], "moved");
/// ```
#[macro_export]
macro_rules! fks_map {
    ($($input:tt)*) => {
        $crate::__private::map!($crate $($input)*)
    };
}

/// A `match` on a string or a byte string that finds its arm with one lookup.
///
/// ```
/// fn describe(word: &str, nightly: bool) -> &str {
///     fks::fks_match!(match word {
///         "if" | "else" => "branch",
///         "gen" if nightly => "generator",
///         other => other,
///     })
/// }
///
/// assert_eq!(describe("else", false), "branch");
/// assert_eq!(describe("gen", false), "gen");
///
/// let found = fks::fks_match!(#![ignore_ascii_case] match "GET" { "get" => true, _ => false });
/// assert!(found);
/// ```
#[macro_export]
macro_rules! fks_match {
    ($($input:tt)*) => {
        $crate::__private::match_!($crate $($input)*)
    };
}

/// Includes the table of this name that a build script made with the crate `fks-build`.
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
