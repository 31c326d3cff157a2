using System.Text;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Demo;

/// <summary>
/// A small library with the usual mess in it. The titles, numbers and years are real; the pages are not.
/// </summary>
internal static class DemoLibrary
{
    private const int Pages = 3;

    private const string Tagged = """
        <ComicInfo>
          <Series>The Sandman</Series>
          <Number>1</Number>
          <Year>1989</Year>
          <Web>https://comicvine.gamespot.com/the-sandman-1/4000-30745/</Web>
        </ComicInfo>
        """;

    /// <summary>The commands that the demo runs.</summary>
    public static string[][] Steps(string library) =>
        [
            ["sync", library],
            ["ls"],
            ["show", "saga", "number:3"],
            ["resolve", "https://comicvine.gamespot.com/the-sandman-1/4000-30745/"],
            ["sync"],
        ];

    /// <summary>What a cover is painted from, here and in the stand-in that the recordings were made with.</summary>
    public static string CoverOf(string series, int began, int number) =>
        $"{series} {began.AsText()} {number.AsText()}";

    public static void Write(string folder)
    {
        for (var number = 1; number <= 4; number++)
        {
            var cover = number == 3 ? "a variant" : CoverOf("Saga", 2012, number);
            Add($"Image/Saga/Saga 00{number} (2012) (Digital).cbz", cover);
            Add($"Image/Paper Girls (2015)/0{number}.cbz", CoverOf("Paper Girls", 2015, number));
        }

        for (var number = 1; number <= 2; number++)
        {
            Add($"DC/Batman/Batman.00{number}.2011.cbz", CoverOf("Batman", 2011, number));
            Add($"DC/Batman/Batman_00{number}.cbz", CoverOf("Batman", 2016, number));
            Add($"Unsorted/Daredevil #{number}.cbz", $"another variant {number}");
        }

        for (var number = 1; number <= 3; number++)
        {
            Add($"Unsorted/Moon Knight {number:00}.cbz", $"a sketch cover {number}");
        }

        Add("Unsorted/Hawkeye 1.cbz", "a convention's cover");
        Add("Image/Saga/Saga v01 (2012).cbz", CoverOf("Saga", 2012, 1), pages: 160);
        Add("DC/Batman/Batman Annual 01 (2012).cbz", CoverOf("Batman Annual", 2012, 1));
        Add("Unsorted/dream.cbz", CoverOf("Sandman", 1989, 1), tags: Tagged);
        Add("Unsorted/scan0042.cbz", CoverOf("Watchmen", 1986, 1));
        Add("Unsorted/Tin Harbor 001 (2024).cbz", "a comic that no database has");

        void Add(string path, string cover, int pages = Pages, string? tags = null)
        {
            var entries = Enumerable
                .Range(1, pages)
                .Select(page =>
                    ($"{page:000}.png", page == 1 ? new Poster(cover).Paint() : Artwork.Paint($"{path} {page}", 16, 24))
                )
                .Concat(tags is null ? [] : [("ComicInfo.xml", Encoding.UTF8.GetBytes(tags))]);
            Artwork.Bind(Path.Combine(folder, path), entries);
        }
    }
}
