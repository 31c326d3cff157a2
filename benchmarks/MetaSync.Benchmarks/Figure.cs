namespace MetaSync.Benchmarks;

/// <summary>One row of the table.</summary>
internal sealed record Figure(string What, FormattableString Measured, string Target = "", bool IsMet = true)
{
    public static void Print(IEnumerable<Figure> figures)
    {
        Console.WriteLine("| Figure | Measured | Target |");
        Console.WriteLine("|---|---|---|");
        foreach (var figure in figures)
        {
            Console.WriteLine(
                $"| {figure.What} | {FormattableString.Invariant(figure.Measured)} | "
                    + $"{figure.Target}{(figure.IsMet ? "" : ": **missed**")} |"
            );
        }
    }
}
