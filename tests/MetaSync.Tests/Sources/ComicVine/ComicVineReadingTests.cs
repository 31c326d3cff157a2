using CsCheck;
using MetaSync.Clients.ComicVine;
using MetaSync.Sources.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineReadingTests
{
    private static readonly Gen<string> Markup = TestHost
        .AnyOf(
            "<p>",
            "</p>",
            "<h4>",
            "</h4>",
            "<table><tr><td>hidden</td></tr></table>",
            "<br>",
            "<li>",
            "<i>",
            "tide",
            " ",
            "\n",
            ". ",
            "&amp;",
            "French ",
            "translation",
            "Volume 2",
            "trade paperback",
            "港"
        )
        .Array[0, 14]
        .Select(string.Concat);

    [Theory]
    [InlineData("<p>Trade paperback collecting <a href='/x'>Tin Harbor</a> #1-6.</p>", null, "Trade Paperback")]
    [InlineData("<p>Series of hardcovers collecting Tin Harbor.</p>", null, "Hardcover")]
    [InlineData("<p>An original graphic novel.</p>", null, "Graphic Novel")]
    [InlineData("<p>Collects Tin Harbor #1-6.</p>", null, "Trade Paperback")]
    [InlineData(null, "TPB", "Trade Paperback")]
    [InlineData(null, "Vol. 1: Low Tide", "Trade Paperback")]
    [InlineData("<p>Collected in a trade paperback.</p>", null, null)]
    [InlineData("<p>Four issues. Trade paperback due in May.</p>", "Book One", null)]
    [InlineData("<p>Sequel to the graphic novel.</p>", null, null)]
    [InlineData("<h2>Collected Editions</h2><ul><li>Hardcover</li></ul>", null, null)]
    [InlineData(null, "Vol. 1 #1", null)]
    [InlineData(null, null, null)]
    public void A_collection_is_known_by_its_opening_words_or_its_first_issue(
        string description,
        string first,
        string format
    ) =>
        Assert.Equal(
            format,
            Edition
                .Of(
                    Described(description) with
                    {
                        FirstIssue = new() { Id = 1, Name = first },
                    }
                )
                .Format
        );

    [Theory]
    [InlineData("<p>French translation of Tin Harbor.</p>", null, "fr")]
    [InlineData("<p>A Spanish-language publication.</p>", "Marvel", "es")]
    [InlineData("<p>Brazilian Portuguese edition.</p>", null, "pt")]
    [InlineData("<p>English translation of the French album.</p>", null, "en")]
    [InlineData("<p>Reprint of the French edition.</p>", null, null)]
    [InlineData("<p>Tales of a German spy.</p><p>German translation: see below.</p>", "DC Comics", "en")]
    [InlineData(null, "Panini España", "es")]
    public void A_language_is_read_from_the_opening_words_or_the_publisher(
        string description,
        string publisher,
        string code
    ) =>
        Assert.Equal(
            code,
            Edition
                .Of(
                    Described(description) with
                    {
                        Publisher = new() { Id = 1, Name = publisher },
                    }
                )
                .Language
        );

    [Theory]
    [InlineData("Volume 2", 2)]
    [InlineData(" Vol. 12. The long one.", 12)]
    [InlineData("Volume 2016", null)]
    [InlineData("Follows Volume 1.", null)]
    public void The_ordinal_is_what_the_deck_begins_with(string deck, int? ordinal) =>
        Assert.Equal(ordinal, Edition.Of(new() { Id = 1, Deck = deck }).Ordinal);

    [Fact]
    public void A_summary_keeps_paragraphs_and_lists_and_drops_the_table_of_covers() =>
        Assert.Equal(
            "Low tide & fog\n\nContents\nOne\nTwo",
            Descriptions.PlainText(
                "<p>Low <i>tide</i> &amp; fog</p><figure>A boat</figure>"
                    + "<h2>Contents</h2><ul><li>One</li><li>Two</li></ul>"
                    + "<h4>List of covers and their creators:</h4><table><tr><td>Reg</td></tr></table>"
            )
        );

    [Fact]
    public void Any_markup_gives_trimmed_prose_or_nothing_and_some_edition() =>
        Markup.Holds(html =>
        {
            Assert.DoesNotMatch(@"<|hidden|\n\n\n|^\s|\s$|^$", Descriptions.PlainText(html) ?? "nothing");
            Assert.Contains(Edition.Of(Described(html) with { Deck = html }).Language, new[] { null, "fr" });
        });

    [Fact]
    public void Pools_hold_each_volume_once_and_cost_hardly_more_than_one_list_of_all() =>
        Gen.OneOf(Gen.Int[2, 30], Gen.Int[2, 30], Gen.Int[2, 400])
            .Array[0, 150]
            .Holds(lengths =>
            {
                var pools = Pools.Pack(lengths, length => length).ToList();
                Assert.Equal(lengths.Order(), pools.SelectMany(pool => pool).Order());
                Assert.All(pools, pool => Assert.InRange(pool.Count, 1, IssueFilter.MostVolumes));
                Assert.InRange(pools.Sum(pool => (pool.Sum() + 99) / 100), 0, (lengths.Sum() * 1.2 / 100) + 2);
            });

    private static Volume Described(string description) =>
        new()
        {
            Id = 1,
            Name = "Tin Harbor",
            Description = description,
        };
}
