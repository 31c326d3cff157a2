using System.Globalization;
using CsCheck;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Books;
using MetaSync.Sources.OpenLibrary;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Tests.Sources.OpenLibrary;

public sealed class BookTextTests
{
    private static readonly Gen<string> Noise = TestHost
        .AnyOf(
            "Emma",
            " - ",
            "-",
            " by ",
            ",",
            ":",
            "_",
            "(",
            ")",
            "[",
            "]",
            "&",
            " ",
            "1815",
            "港",
            "\uD800",
            "\n",
            "May "
        )
        .Array[0, 10]
        .Select(string.Concat);

    [Theory]
    [InlineData("Jane Austen - Emma (1815)", "Emma", "Jane Austen")]
    [InlineData("Emma - Jane Austen", "Emma", "Jane Austen")]
    [InlineData("Austen, Jane – Emma [retail]", "Emma", "Jane Austen")]
    [InlineData("Emma by Jane Austen", "Emma", "Jane Austen")]
    [InlineData("George_Orwell_-_1984", "1984", "George Orwell")]
    [InlineData("Kurt Vonnegut Jr. - Slaughterhouse-Five", "Slaughterhouse-Five", "Kurt Vonnegut")]
    [InlineData("Frank Herbert - Dune 02 - Dune Messiah", "Dune Messiah", "Frank Herbert")]
    [InlineData("Frank Herbert - [Dune 02] - Dune Messiah", "Dune Messiah", "Frank Herbert")]
    [InlineData("Hobbit, The - J. R. R. Tolkien - ISBN 978-0-14-032872-1", "The Hobbit", "J. R. R. Tolkien")]
    public void A_name_is_read_as_title_and_author(string name, string title, string author) =>
        Assert.Contains(
            (title, author),
            Clues(name).Readings.Select(each => ($"{each.Title}", string.Join('&', each.Authors)))
        );

    [Theory]
    [InlineData("Tolkien, J. R. R. (John Ronald Reuel), 1892-1973", "J.R.R. Tolkien", true)]
    [InlineData("JRR Tolkien", "J.R.R. Tolkien", true)]
    [InlineData("Le Guin, Ursula K.", "Ursula Le Guin", true)]
    [InlineData("Terry Pratchett, Neil Gaiman", "Neil Gaiman", true)]
    [InlineData("Murakami Haruki", "Haruki Murakami", true)]
    [InlineData("村上 春樹", "村上春樹", true)]
    [InlineData("Bronte", "Charlotte Brontë", true)]
    [InlineData("Brian Herbert", "Frank Herbert", false)]
    [InlineData("Unknown", "Unknown", false)]
    public void Names_are_compared_as_people_write_them(string one, string other, bool agree) =>
        Assert.Equal(agree, AuthorName.In(one).Any(name => AuthorName.In(other).Any(name.MayBe)));

    [Fact]
    public void Any_text_can_be_read_and_a_title_is_the_same_as_itself() =>
        Noise.Holds(text =>
        {
            var file = Clues(text);
            Assert.All(file.Readings, each => Assert.Equal(TitleAgreement.Same, each.Title.FitTo(each.Title)));
            Assert.All(BookSearches.ByTitle(file), search => Assert.DoesNotMatch(@"[-:()\[\]&A-Z]", search.Title));
            Assert.True(OpenLibraryText.Date(text) is null || text.Contains("1815", StringComparison.Ordinal));
        });

    [Fact]
    public void An_ISBN_is_found_wherever_it_stands_in_a_name() =>
        Gen.Select(Noise, Gen.Int[0, 99_999_999], Noise)
            .Holds(each =>
            {
                var isbn = OpenLibraryData.Isbn(each.Item2);
                Assert.Equal(isbn, Assert.Single(Clues($"{each.Item1} {isbn} {each.Item3}").Ids).Value);
            });

    [Fact]
    public void A_day_is_read_in_each_of_its_spellings() =>
        Gen.Select(
                Gen.Int[600_000, 740_000],
                TestHost.AnyOf("yyyy-MM-dd", "MMM dd, yyyy", "MMMM d, yyyy", "d MMMM yyyy")
            )
            .Holds(each =>
            {
                var (day, culture) = (DateOnly.FromDayNumber(each.Item1), CultureInfo.InvariantCulture);
                Assert.Equal(day.ToString("O", culture), $"{OpenLibraryText.Date(day.ToString(each.Item2, culture))}");
            });

    [Theory]
    [InlineData("February 1979", "1979-02")]
    [InlineData("Spring 1979", "1979")]
    [InlineData("[c1979]", "1979")]
    [InlineData("19xx", "")]
    public void A_vague_date_gives_what_it_has(string text, string date) =>
        Assert.Equal(date, $"{OpenLibraryText.Date(text)}");

    [Fact]
    public void A_summary_loses_its_links_and_notes() =>
        Assert.Equal(
            "A sequel to Dune.",
            OpenLibraryText.Summary(
                "A sequel to [Dune](/works/OL1W). ([Source][1])\r\n\r\n----------\r\nSee also:\r\n  [1]: x"
            )
        );

    private static EditionClues Clues(string name) =>
        new(
            new BookClues
            {
                BookId = 1,
                Folder = "",
                Readings = [new(null, null)],
                FileName = name,
            }
        );
}
