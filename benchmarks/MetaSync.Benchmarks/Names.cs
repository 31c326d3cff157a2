using MetaSync.Testing.Libraries;

namespace MetaSync.Benchmarks;

internal static class Names
{
    public static IEnumerable<Figure> Measure()
    {
        var cases = NameCases.Judge();
        yield return new(
            "Names parsed as expected, all fields of a row",
            Share(cases),
            "80%",
            cases.Count(each => each.IsRight) >= cases.Count * 0.8
        );
        foreach (var source in cases.SelectMany(each => each.Sources).Distinct())
        {
            yield return new($"… from {source}", Share(cases.FindAll(each => each.Sources.Contains(source))));
        }
    }

    private static FormattableString Share(List<NameCase> cases)
    {
        var right = cases.Count(each => each.IsRight);
        return $"{100.0 * right / cases.Count:0.0}% ({right} of {cases.Count})";
    }
}
