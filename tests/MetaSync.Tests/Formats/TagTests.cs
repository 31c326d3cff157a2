using System.Text;
using CsCheck;
using MetaSync.Core.Metadata;
using MetaSync.Formats;
using MetaSync.Formats.Tags;

namespace MetaSync.Tests.Formats;

public sealed class TagTests
{
    private const string Clean =
        "<ComicInfo><Series>Café &amp; Salt</Series><Number>007</Number><Year>2021</Year></ComicInfo>";

    public static TheoryData<string, byte[]> SavedAs =>
        new()
        {
            { "UTF-8 with a mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)] },
            { "UTF-16 with a mark", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)] },
            { "UTF-16 without one", Encoding.BigEndianUnicode.GetBytes(Clean) },
            { "UTF-8 declared UTF-16", Encoding.UTF8.GetBytes($"<?xml version='1.0' encoding='utf-16'?>{Clean}") },
            {
                "Windows-1252 declared UTF-8",
                Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='utf-8'?>{Clean}")
            },
            {
                "Windows-1252 declared so",
                Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='windows-1252'?>{Clean}")
            },
            { "a blank line first", Encoding.UTF8.GetBytes($"\r\n<?xml version='1.0'?>\r\n{Clean}\0\0") },
            { "an undeclared prefix", Encoding.UTF8.GetBytes(Clean.Replace("<Year>", "<x:Shelf/><Year>")) },
            { "a bare ampersand", Encoding.UTF8.GetBytes(Clean.Replace("&amp;", "&")) },
            { "an HTML entity", Encoding.UTF8.GetBytes(Clean.Replace("é", "&eacute;")) },
            { "control characters", Encoding.UTF8.GetBytes(Clean.Replace("Salt", "Sa\u0008lt&#x1;")) },
            { "CDATA", Encoding.UTF8.GetBytes(Clean.Replace("Café &amp; Salt", " <![CDATA[Café & Salt]]>\n")) },
            {
                "other case and a namespace",
                Encoding.UTF8.GetBytes(
                    Clean.Replace("Series", "series").Replace("<ComicInfo>", "<ComicInfo xmlns='urn:x'>")
                )
            },
            {
                "absent values",
                Encoding.UTF8.GetBytes(Clean.Replace("<Year>", "<Count/><Volume>-1</Volume><Month>-1</Month><Year>"))
            },
        };

    [Theory]
    [MemberData(nameof(SavedAs))]
    public void ComicInfo_as_people_save_it_reads_like_a_clean_one(string how, byte[] bytes) =>
        Assert.Equal((how, "Series=Café & Salt Number=7 Date=2021"), (how, Describe(ComicInfo.Read(bytes))));

    [Fact]
    public void Comma_lists_are_split_but_a_suffix_stays_with_its_name()
    {
        var tags = ComicInfo.Read(
            "<ComicInfo><Teams>Tin, Inc., Harbor Patrol,harbor patrol</Teams></ComicInfo>"u8.ToArray()
        );

        Assert.Equal(["Tin, Inc.", "Harbor Patrol"], tags.List(Field.Team));
    }

    [Fact]
    public void An_entity_that_names_a_file_is_not_read()
    {
        var xml = "<!DOCTYPE c [<!ENTITY e SYSTEM 'LICENSE'>]><ComicInfo><Series>&e;</Series></ComicInfo>"u8.ToArray();

        Assert.Equal("&e;", ComicInfo.Read(xml).Text(Field.Series));
    }

    [Fact]
    public void MetronInfo_gives_its_ids_and_takes_the_series_id_for_the_primary_sources()
    {
        var tags = MetronInfo.Read(
            """
            <MetronInfo>
              <IDS><ID source="Comic Vine">5</ID><ID source="Metron" primary="true">6</ID></IDS>
              <Series id="7" lang="de"><Name>Tin Harbor</Name><StartYear>1984</StartYear></Series>
              <Stories><Story>Ebb</Story><Story>Flow</Story></Stories>
              <Credits><Credit><Creator>Artist One</Creator><Roles><Role>Artist</Role></Roles></Credit></Credits>
            </MetronInfo>
            """u8.ToArray()
        );

        Assert.Equal(
            "Series=Tin Harbor SeriesYear=1984 Title=Ebb; Flow Language=de "
                + "Penciller=Artist One Inker=Artist One comicvine:5 metron:6 metron:series:7",
            Describe(tags)
        );
    }

    [Fact]
    public void ComicBookInfo_takes_numbers_as_numbers_or_text_and_other_comments_are_no_tags()
    {
        var tags = ComicBookInfo.Read(
            """{"ComicBookInfo/1.0":{"series":"Tin Harbor","issue":3,"publicationYear":"1984","language":"French"}}"""
        );

        Assert.Equal("Series=Tin Harbor Number=3 Date=1984 Language=fr", Describe(tags));
        Assert.Null(ComicBookInfo.Read("Scanned with care {"));
    }

    [Fact]
    public void An_EPUB_3_collection_is_a_series_and_its_description_becomes_plain_text()
    {
        var tags = Opf.Read(
            """
            <package xmlns:dc="http://purl.org/dc/elements/1.1/"><metadata>
              <meta property="belongs-to-collection" id="c">Moth Courier</meta>
              <meta refines="#c" property="group-position">2.0</meta>
              <dc:description>&lt;p&gt;Low &lt;i&gt;tide&lt;/i&gt;&lt;/p&gt;&lt;p&gt;Part 2&lt;/p&gt;</dc:description>
              <dc:date>0101-01-01T00:00:00+00:00</dc:date>
              <dc:identifier>ISBN:9781607066019</dc:identifier>
            </metadata></package>
            """u8.ToArray()
        );

        Assert.Equal("Series=Moth Courier Number=2 Summary=Low tide\n\nPart 2 isbn:9781607066019", Describe(tags));
    }

    [Fact]
    public void Mangled_XML_is_read_or_refused_and_nothing_else() =>
        Gen.Select(Gen.Int[0, Clean.Length - 1], Gen.Byte)
            .Array[1, 4]
            .Holds(
                edits =>
                {
                    var bytes = Encoding.UTF8.GetBytes(Clean);
                    Array.ForEach(edits, edit => bytes[edit.Item1] = edit.Item2);
                    Assert.True(Record.Exception(() => ComicInfo.Read(bytes)) is null or BadFileException);
                },
                times: 3000
            );

    private static string Describe(BookMetadata tags) =>
        string.Join(
            ' ',
            tags.Values.OrderBy(field => field.Key)
                .Select(field => $"{field.Key}={string.Join('|', field.Value)}")
                .Concat(tags.Ids.Select(id => $"{id}"))
        );
}
