//! What the two benchmarks share.

/// The middle one of `values`.
pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Prints a Markdown table under a heading. The first column is text and the others are figures.
pub fn print_table(title: &str, columns: &[&str], rows: &[Vec<String>]) {
    println!("### {title}\n\n| {} |", columns.join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}
