using CsCheck;
using MetaSync.Core.Lists;
using MetaSync.Core.Values;
using MetaSync.Formats;
using MetaSync.Formats.Lists;

namespace MetaSync.Tests.Formats;

public sealed class ListFileTests : IDisposable
{
    private static readonly Gen<string> Text = TestHost
        .AnyOf([.. "Tin|&|<b>|\"|'|é|港|😀|]]>|&amp;|\\|/*".Split('|')])
        .Array[1, 5]
        .Select(words => string.Join(' ', words));

    private static readonly Gen<ReadingList> Lists = Gen.Select(
            Text,
            TestHost.AnyOf("1", "80.BEY", "½", "-1"),
            Gen.Int[1930, 2026],
            Gen.Int[1, 999_999]
        )
        .Select(
            (series, number, year, id) =>
                new ListEntry(series, IssueNumber.From(number))
                {
                    SeriesYear = year,
                    CoverDate = PartialDate.Create(year),
                    Ids =
                    [
                        ExternalId.From($"comicvine:{id}"),
                        ExternalId.From($"comicvine:series:{year}"),
                        ExternalId.From($"gcd:{id}"),
                    ],
                }
        )
        .List[0, 5]
        .Select(Text, (entries, name) => new ReadingList(name, entries));

    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Theory]
    [InlineData(ListFormat.Xml)]
    [InlineData(ListFormat.Json)]
    public void A_list_is_read_as_it_was_written(ListFormat format) =>
        Lists.Holds(list => Assert.Equal(Essence(list), Essence(Read(ListFile.Write(list, format)))), times: 200);

    [Theory]
    [InlineData(ListFormat.Xml)]
    [InlineData(ListFormat.Json)]
    public void A_damaged_list_is_read_or_refused_with_a_cause(ListFormat format) =>
        Gen.Select(Lists, Gen.Double[0, 1], Gen.Int[0, 40])
            .Holds(input =>
            {
                var text = ListFile.Write(input.Item1, format);
                var at = (int)(input.Item2 * text.Length);
                Assert.True(
                    Record.Exception(() =>
                        Read(string.Concat(text.Remove(at, Math.Min(input.Item3, text.Length - at)).EnumerateRunes()))
                    )
                        is null
                            or BadFileException
                );
            });

    [Fact]
    public void JSON_may_have_comments_other_capitals_and_numbers_for_text() =>
        Assert.Equal(
            ["Tide", "Tin Harbor (1984) #2 1985 metron:7"],
            Essence(
                Read(
                    """
                    // mine
                    {"ListDetails":{"Name":"Tide"},"IssueList":[{"seriesName":"Tin Harbor","seriesStartYear":"1984",
                    "issueNumber":2,"issueCoverDate":"1985-01-01T00:00:00Z","id":{"name":"Metron","issue":7}},null,]}
                    """
                )
            )
        );

    private static List<string> Essence(ReadingList list) =>
        [list.Name, .. list.Entries.Select(entry => $"{entry} {entry.CoverDate.Year} {string.Join(' ', entry.Ids)}")];

    private ReadingList Read(string text)
    {
        File.WriteAllText(_file, text);
        return ListFile.Read(_file);
    }
}
