using CsCheck;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Tests.Core;

public sealed class LinkGraphTests
{
    private static readonly string[] Sources = ["metron", "comicvine", "gcd", "marvel"];

    private static readonly Gen<Link[]> AnyLinks = Gen.Select(
            Gen.Int[0, 3],
            Gen.Int[1, 3],
            Gen.Int[1, 3],
            Gen.Int[1, 3],
            Gen.Enum<LinkBasis>()
        )
        .Select(
            (source, step, one, other, basis) =>
                new Link(Id($"{Sources[source]}:{one}"), Id($"{Sources[(source + step) % 4]}:{other}"), basis, "")
        )
        .Array[1, 12];

    [Theory]
    [InlineData("metron:1 > comicvine:1, metron:1 > gcd:1", "gcd:1", "gcd:1 metron:1 comicvine:1")]
    [InlineData("metron:1 > comicvine:1, metron:2 ~ comicvine:1", "metron:2", "metron:2")]
    [InlineData("metron:1 > comicvine:1, metron:2 ~ comicvine:1", "comicvine:1", "comicvine:1 metron:1")]
    [InlineData("metron:1 > comicvine:1, metron:1 = comicvine:2", "metron:1", "metron:1 comicvine:2")]
    [InlineData("metron:1 > comicvine:1, metron:1 > gcd:1, metron:1 ! gcd:1", "metron:1", "metron:1 comicvine:1")]
    [InlineData("metron:1 > gcd:1, gcd:1 ~ comicvine:1, metron:1 ! comicvine:1", "metron:1", "metron:1 gcd:1")]
    [InlineData("metron:1 > comicvine:1, metron:1 > gcd:1, metron:2 > gcd:1", "metron:1", "metron:1 comicvine:1")]
    [InlineData("gcd:1 > gcd:9, metron:1 > gcd:9", "metron:1", "metron:1 gcd:1")]
    [InlineData("gcd:1 > upc:761941244389, metron:1 > upc:761941244389", "metron:1", "metron:1 upc:761941244389")]
    [InlineData(
        "gcd:1 > isbn:0140328726, metron:1 > isbn:9780140328721",
        "metron:1",
        "metron:1 gcd:1 isbn:9780140328721"
    )]
    [InlineData(
        "gcd:1 > isbn:0140328726, gcd:2 > isbn:0140328726, metron:1 > isbn:0140328726",
        "metron:1",
        "metron:1 isbn:9780140328721"
    )]
    [InlineData("metron:1 = comicvine:1, metron:1 = comicvine:2, metron:1 > comicvine:1", "metron:1", "metron:1")]
    public void A_cluster_follows_the_most_trusted_links(string links, string start, string expected) =>
        Assert.Equal(expected, string.Join(' ', Graph(links).Of(Id(start)).Ids));

    [Fact]
    public void Two_editions_of_a_manga_that_meet_at_one_id_are_no_conflict()
    {
        var graph = Graph(
            "mangadex:a > anilist:1, mangadex:b > anilist:1, mangadex:b > kitsu:7, anilist:1 > myanimelist:2"
        );

        var cluster = graph.Of(Id("anilist:1"));

        Assert.Empty(cluster.Conflicts);
        Assert.Equal(("a", "2"), (cluster.In("mangadex").Value, cluster.In("myanimelist").Value));
        Assert.Equal([Id("mangadex:b")], cluster.Also);
        Assert.Equal("b", graph.Of(Id("mangadex:b")).In("mangadex").Value);
    }

    [Fact]
    public void The_way_does_not_lead_on_through_a_series_that_another_database_divides()
    {
        var graph = Graph(
            "metron:series:1 > comicvine:series:1, metron:series:2 > comicvine:series:1, metron:series:2 > gcd:series:2"
        );

        Assert.Null(graph.Of(Id("metron:series:1")).In("gcd"));
        Assert.Equal(
            (null, 2),
            (graph.Of(Id("comicvine:series:1")).In("metron"), graph.Of(Id("comicvine:series:1")).Also.Count)
        );
    }

    [Fact]
    public void Whatever_the_links_a_cluster_has_one_id_for_each_database_keeps_denials_and_ignores_their_order() =>
        AnyLinks.Holds(
            links =>
            {
                var cluster = new LinkGraph(links).Of(links[0].From);
                List<ExternalId> reached = [cluster.Start, .. cluster.Steps.Select(step => step.To)];

                Assert.Distinct(reached.Select(id => id.Source));
                Assert.DoesNotContain(links, link =>
                    link.Basis is LinkBasis.Denied && reached.Contains(link.From) && reached.Contains(link.To)
                );
                Assert.All(cluster.Steps, step =>
                    Assert.Contains(links, link => link.Basis == step.Basis && link.Joins(step.From, step.To))
                );
                Assert.Equal(
                    reached.ToHashSet(),
                    new LinkGraph([.. links.Reverse()]).Of(cluster.Start).Ids.ToHashSet()
                );
            },
            times: 3000
        );

    [Fact]
    public void An_id_reads_back_from_its_text_and_from_its_page() =>
        Gen.Select(TestHost.AnyOf("metron", "comicvine", "gcd"), Gen.Enum<IdKind>(), Gen.Int[1, 999_999_999])
            .Select((source, kind, number) => ExternalId.Create(source, kind, $"{number}"))
            .Holds(id =>
                Assert.Equal((id, id), (TypedId.Read($" {id} ".ToUpperInvariant()), TypedId.Read(Addresses.Of(id))))
            );

    [Fact]
    public void Any_text_is_an_id_or_gets_a_message() =>
        Gen.OneOf(
                Gen.String[0, 6],
                TestHost.AnyOf(
                    "isbn",
                    "upc:",
                    ":",
                    "-",
                    "4050",
                    "978",
                    "series",
                    "/",
                    "~",
                    "metron",
                    "OL1M",
                    "X",
                    "0140328726"
                )
            )
            .Array[0, 5]
            .Select(string.Concat)
            .Holds(
                text => Assert.True(Record.Exception(() => TypedId.Read(text)) is null or UsageException),
                times: 3000
            );

    [Theory]
    [InlineData("ISBN 0-14-032872-6", null, "isbn:9780140328721")]
    [InlineData("ISBN-13: 978‑0‑14‑032872‑1", null, "isbn:9780140328721")]
    [InlineData("urn:isbn:080442957x", null, "isbn:9780804429573")]
    [InlineData("140328726", "ISBN10", "isbn:9780140328721")]
    [InlineData("796", "ComicVineVolumeId", "comicvine:series:796")]
    [InlineData("anilist:30011", null, "anilist:series:30011")]
    [InlineData("https://www.mangaupdates.com/series.html?id=151847", null, "mangaupdateslegacy:series:151847")]
    [InlineData("https://www.mangaupdates.com/series/3610208/a-slug", null, "mangaupdates:series:3610208")]
    [InlineData("https://openlibrary.org/works/OL45804W/Fantastic_Mr_Fox", null, "openlibrary:series:OL45804W")]
    [InlineData("mangaupdates:75336092483", null, "mangaupdates:series:ylx5wzn")]
    public void Ids_are_read_as_people_give_them(string typed, string heading, string expected) =>
        Assert.Equal(expected, $"{TypedId.Read(typed, heading is null ? null : TypedId.Prefix(heading))}");

    private static ExternalId Id(string text) => ExternalId.From(text);

    /// <summary>A link is stated (&gt;), inferred (~), decided (=) or denied (!).</summary>
    private static LinkGraph Graph(string links) =>
        new([
            .. links
                .Split(", ")
                .Select(link => link.Split(' '))
                .Select(parts => new Link(Id(parts[0]), Id(parts[2]), (LinkBasis)"=>~!".IndexOf(parts[1][0]), "")),
        ]);
}
