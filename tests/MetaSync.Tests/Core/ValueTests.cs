using CsCheck;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Tests.Core;

public sealed class ValueTests
{
    [Theory]
    [InlineData("001", "1")]
    [InlineData("#1", "1.0")]
    [InlineData("½", "0.5")]
    [InlineData("1/2", "000.5")]
    [InlineData("1½", "1.5")]
    [InlineData("006au", "6.AU")]
    [InlineData("-01", "-1")]
    [InlineData("06,5", "6.5")]
    [InlineData("001-012", "1-12")]
    [InlineData("12 [512]", "12")]
    public void Spellings_of_one_number_are_equal(string one, string other) =>
        Assert.Equal(IssueNumber.From(one), IssueNumber.From(other));

    [Theory]
    [InlineData("1", "1AU")]
    [InlineData("1", "1.1")]
    [InlineData("1.1", "11")]
    [InlineData("1.1", "1.10")]
    [InlineData("1", "-1")]
    [InlineData("1", "1-12")]
    [InlineData("10", "100")]
    [InlineData("5 [A]", "5 [B]")]
    public void Different_numbers_stay_different(string one, string other) =>
        Assert.NotEqual(IssueNumber.From(one), IssueNumber.From(other));

    [Fact]
    public void A_number_survives_being_stored_as_text() =>
        Gen.String[Gen.Char["0019.-½#[] Aa/∞"], 0, 8]
            .Holds(
                text => Assert.Equal(IssueNumber.From(text), IssueNumber.From(IssueNumber.From(text)?.ToString())),
                times: 5000
            );

    [Theory]
    [InlineData("Metron:007", "metron:7")]
    [InlineData("cv:series:796", "comicvine:series:796")]
    [InlineData("metron:issue:1", "metron:1")]
    [InlineData("isbn:978-1-60706-601-9", "isbn:9781607066019")]
    [InlineData("isbn:978-1-60706-601-8", null)]
    [InlineData("metron:abc", null)]
    [InlineData("metron:0", null)]
    [InlineData("nowhere:1", null)]
    [InlineData("12", null)]
    public void An_id_has_one_spelling(string typed, string expected) =>
        Assert.Equal(expected, ExternalId.From(typed)?.ToString());

    [Theory]
    [InlineData("Ash/Ember: King's Ransom & Ruin", "ash - ember - kings ransom and ruin", TitleLikeness.Same)]
    [InlineData("The Tin Harbor", "TinHarbor", TitleLikeness.Same)]
    [InlineData("Café Noir", "Cafe\u0301 noir", TitleLikeness.Same)]
    [InlineData("Tin Harbor", "Tin Harbor: Low Tide", TitleLikeness.Near)]
    [InlineData("Tin Harbor", "Tin Harbour", TitleLikeness.Near)]
    [InlineData("Tin Harbor", "Tin Harbor Annual", TitleLikeness.Offshoot)]
    [InlineData("Tin Harbor", "Tin Harbor II", TitleLikeness.Offshoot)]
    [InlineData("Tin Harbor 2099", "Tin Harbor 2088", TitleLikeness.Offshoot)]
    [InlineData("Tin Harbor", "Salt Choir", TitleLikeness.Unrelated)]
    [InlineData("カラス", "ガラス", TitleLikeness.Unrelated)]
    public void Titles_are_compared_as_a_reader_would(string one, string other, TitleLikeness expected) =>
        Assert.Equal(expected, SeriesTitle.From(one).Compare(SeriesTitle.From(other)));

    [Theory]
    [InlineData("2021-11-03T10:00:00Z", "2021-11-03")]
    [InlineData("2021-11", "2021-11")]
    [InlineData("2021-02-30", "2021-02")]
    [InlineData("03/04/2021", "2021")]
    [InlineData("0101-01-01", null)]
    public void A_date_keeps_only_what_is_certain(string text, string expected) =>
        Assert.Equal(expected, PartialDate.From(text)?.ToString());

    [Fact]
    public void Pages_sort_as_a_person_counts()
    {
        string[] inOrder = ["a/2", "a/10", "a b/1", "B 02", "b 3", "b 99999999999999999999999"];

        Assert.Equal(inOrder, inOrder.Reverse().Order(NaturalOrder.Instance));
    }

    [Fact]
    public void Natural_order_is_a_total_order() =>
        Gen.String[Gen.Char["019aB/ "], 0, 5]
            .Array[3]
            .Holds(names =>
            {
                var sorted = names.Order(NaturalOrder.Instance).ToArray();
                Assert.True(NaturalOrder.Instance.Compare(sorted[0], sorted[2]) <= 0);
                Assert.Equal(
                    Math.Sign(NaturalOrder.Instance.Compare(names[0], names[1])),
                    -Math.Sign(NaturalOrder.Instance.Compare(names[1], names[0]))
                );
            });
}
