//! A table's figures, for people and for programs.

use std::io::{self, Write};

use fks_core::generate::{RangeTable, Statistics};

use super::arguments::View;
use super::sizes::{Alternative, Sizes};

/// The characters in the longest bar of the histogram.
const BAR: usize = 40;

pub(super) fn text(statistics: &Statistics, sizes: &Sizes, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{:<16} {}", "layout", statistics.layout.name())?;
    for (name, figure) in figures(statistics) {
        write!(out, "{:<16} {figure}", name.replace('_', " "))?;
        if matches!(name, "slots" | "bytes") && statistics.keys > 0 {
            write!(
                out,
                " ({:.2} a key)",
                figure as f64 / statistics.keys as f64
            )?;
        }
        writeln!(out)?;
    }
    writeln!(out, "\n keys   buckets")?;
    for Bar {
        keys,
        buckets,
        length,
    } in histogram(statistics, BAR)
    {
        writeln!(out, "{keys:>5} {buckets:>9}  {}", "#".repeat(length))?;
    }
    parts(sizes, statistics.keys, "a key", out)
}

/// The figures of a table of `count` ranges.
pub(super) fn ranges(
    table: &RangeTable,
    count: usize,
    sizes: &Sizes,
    view: &View,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (method, values) = (table.method(), table.order().count());
    if let View::Json = view {
        writeln!(out, "{{\n  \"layout\": \"{method}\",")?;
        writeln!(
            out,
            "  \"ranges\": {count},\n  \"distinct_values\": {values},"
        )?;
        return writeln!(out, "{}\n}}", size_members(sizes));
    }
    writeln!(out, "{:<16} {method}\n{:<16} {count}", "layout", "ranges")?;
    writeln!(out, "{:<16} {values}", "distinct values")?;
    parts(sizes, count, "a range", out)
}

/// The bytes of each part, in all and for `each` of the `count` entries.
fn parts(sizes: &Sizes, count: usize, each: &str, out: &mut dyn Write) -> io::Result<()> {
    if count == 0 {
        return Ok(());
    }
    writeln!(out, "\n{:<16} {:>10} {each:>8}", "part", "bytes")?;
    let total = sizes.total();
    for &(name, bytes) in sizes.parts.iter().chain([&("total", total)]) {
        writeln!(
            out,
            "{name:<16} {bytes:>10} {:>8.2}",
            bytes as f64 / count as f64
        )?;
    }
    if !sizes.uncounted.is_empty() {
        let uncounted = sizes.uncounted.join(" and ");
        writeln!(
            out,
            "\nThis leaves out {uncounted}, whose size only the compiler knows."
        )?;
    }
    for (
        position,
        Alternative {
            flags,
            bytes,
            price,
        },
    ) in sizes.smaller.iter().enumerate()
    {
        let gap = if position == 0 { "\n" } else { "" };
        let share = 100.0 * *bytes as f64 / total as f64;
        writeln!(
            out,
            "{gap}With `{flags}` it would take {bytes} bytes ({share:.0}%){price}."
        )?;
    }
    Ok(())
}

pub(super) fn json(statistics: &Statistics, sizes: &Sizes, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{{\n  \"layout\": \"{}\",", statistics.layout.name())?;
    for (name, figure) in figures(statistics) {
        writeln!(out, "  \"{name}\": {figure},")?;
    }
    writeln!(out, "{},", size_members(sizes))?;
    writeln!(out, "  \"bucket_sizes\": {:?}\n}}", statistics.bucket_sizes)
}

/// The sizes as members of a JSON object, with no comma after the last.
fn size_members(sizes: &Sizes) -> String {
    let (parts, total) = (object(sizes.parts.iter().copied()), sizes.total());
    let smaller = object(sizes.smaller.iter().map(|other| (other.flags, other.bytes)));
    format!("  \"parts\": {parts},\n  \"total_bytes\": {total},\n  \"smaller\": {smaller}")
}

/// The names need no escapes.
fn object(members: impl Iterator<Item = (&'static str, usize)>) -> String {
    let members: Vec<_> = members
        .map(|(name, size)| format!("\"{name}\": {size}"))
        .collect();
    format!("{{{}}}", members.join(", "))
}

/// How many buckets have this many keys.
pub(super) struct Bar {
    pub(super) keys: usize,
    pub(super) buckets: usize,
    pub(super) length: usize,
}

/// A bar for each size that some bucket has, none of them empty or longer than `longest`.
pub(super) fn histogram(statistics: &Statistics, longest: usize) -> impl Iterator<Item = Bar> {
    let most = statistics.bucket_sizes.iter().copied().max().unwrap_or(0) as u64;
    let sizes = statistics.bucket_sizes.iter().copied().enumerate();
    sizes
        .filter(|&(_, buckets)| buckets > 0)
        .map(move |(keys, buckets)| Bar {
            keys,
            buckets,
            length: (buckets as u64 * longest as u64).div_ceil(most) as usize,
        })
}

fn figures(statistics: &Statistics) -> [(&'static str, u64); 6] {
    [
        ("keys", statistics.keys as u64),
        ("buckets", statistics.buckets as u64),
        ("slots", statistics.slots as u64),
        ("bytes", statistics.bytes as u64),
        ("attempts", statistics.attempts),
        ("bucket_attempts", statistics.bucket_attempts),
    ]
}
