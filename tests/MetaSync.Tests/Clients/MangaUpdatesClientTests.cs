using CsCheck;
using MetaSync.Clients.MangaUpdates;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;
using MetaSync.Sources.MangaUpdates;
using MetaSync.Testing.Manga;
using MetaSync.Testing.MangaUpdates;

namespace MetaSync.Tests.Clients;

public sealed class MangaUpdatesClientTests : MangaClientTest
{
    private MangaUpdatesStandIn MangaUpdates => Databases.MangaUpdates;

    [Fact]
    public void An_id_is_spelt_in_base_36_and_never_like_a_legacy_number()
    {
        Assert.Equal("ylx5wzn", SeriesSlug.Of(75336092483));
        Assert.Null(SeriesSlug.ToId("151847"));
        Gen.OneOf(Gen.Long[0, 100_000], Gen.Long[0, 1L << 60])
            .Holds(id =>
            {
                Assert.Equal(id, SeriesSlug.ToId(SeriesSlug.Of(id)));
                Assert.Equal(SourceNames.MangaUpdates, ExternalId.From($"mangaupdates:{SeriesSlug.Of(id)}").Source);
            });
    }

    [Fact]
    public async Task A_row_is_partial_and_its_record_is_whole_and_plain()
    {
        Databases.Add(KnownManga.Novels[0]);
        var gateway = new MangaUpdatesGateway(Connect());

        var page = await gateway.SearchAsync(SeriesTitle.From("Spice Wolf"), null, null, Token).SingleAsync(Token);
        var row = Assert.Single(page.Series);
        var whole = Assert.Single((await gateway.FindAsync([row.Id], Token)).Series);

        Assert.Equal(("Ookami to Koushinryou", "Novel", null), (row.Name, row.Format, row.Body));
        Assert.Contains("Spice & Wolf", row.OtherNames);
        Assert.Contains("last_updated", whole.Body);
        Assert.Equal("A long & winding story.\n\nIt goes on.", whole.Metadata.Text(Field.Summary));
    }

    [Fact]
    public async Task A_404_with_no_body_means_gone_and_a_legacy_number_is_not_asked_for()
    {
        var gateway = new MangaUpdatesGateway(Connect());
        var id = ExternalId.From("mangaupdates:ylx5wzn");

        Assert.Equal([id], (await gateway.FindAsync([id], Token)).Gone);
        Assert.Equal("/v1/series/75336092483", Assert.Single(MangaUpdates.Log).Call.Path);
        Assert.False(gateway.Knows(ExternalId.From("mangaupdates:151847")));
    }

    [Fact]
    public async Task A_search_is_paged_and_sent_again_after_a_failure()
    {
        AddHarbors(130);
        MangaUpdates.Intercept = _ => MangaUpdates.Log.Count == 0 ? Reply.Page(502, "Bad Gateway") : null;

        Assert.Equal(130, await Connect().SearchAsync("harbor", Token).CountAsync(Token));
        Assert.Equal(3, MangaUpdates.Log.Count);
    }

    [Theory]
    [InlineData("11 Volumes (Complete)", 11, null)]
    [InlineData("18 Volumes (Complete)<BR>9 Volumes (Complete, Kanzenban)", 18, null)]
    [InlineData("120 Chapters (Complete)\n2 Volumes (Complete)", 2, 120)]
    [InlineData("200 Chapters (Complete)\n4 Volumes (Ongoing)", null, null)]
    [InlineData("99999999999 Volumes (Complete)", null, null)]
    [InlineData(null, null, null)]
    public void Only_a_complete_series_has_final_counts(string status, int? volumes, int? chapters)
    {
        var series = MangaUpdatesRecords.ToSeries(
            new()
            {
                SeriesId = 1,
                Title = "Tin Harbor",
                Year = "2001-2004",
                Status = status,
            }
        );

        Assert.Equal((2001, volumes, chapters), (series.YearBegan, series.IssueCount, series.ChapterCount));
    }

    [Fact]
    public void A_summary_keeps_its_words_whatever_its_markup()
    {
        string[] marked =
        [
            "<i>tide</i>",
            "[b]tide[/b]",
            "**tide**",
            "[tide](https://example.org/a)",
            "t&#105;de",
            "<br>tide",
        ];
        TestHost
            .AnyOf(marked)
            .Array[1, 6]
            .Holds(words =>
                Assert.Equal(
                    words.Select(_ => "tide"),
                    Summaries
                        .PlainText(string.Join(' ', words))
                        .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                )
            );
    }

    private MangaUpdatesClient Connect() => new(HttpTo(MangaUpdates, new MangaUpdatesOptions()));
}
