using MetaSync.Cli.Commands;
using MetaSync.Cli.Commands.Linking;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Metadata;

namespace MetaSync.Tests.Cli;

public sealed class SavedInputTests
{
    [Theory]
    [InlineData("1,234")]
    [InlineData("1.234")]
    [InlineData("1\u00A0234")]
    [InlineData("12,000")]
    [InlineData("1.234E+03")]
    public void A_number_that_a_spreadsheet_has_formatted_is_not_taken_for_its_first_digits(string cell) =>
        Assert.Throws<UsageException>(() => TypedId.Read(cell, "metron"));

    [Fact]
    public void A_tables_line_of_totals_is_no_link() =>
        Assert.Single(new LinkFile("a.csv", "title,metron,comicvine\nEbb,1,2\nTotal,1,2").Links);

    [Fact]
    public void An_export_may_hold_half_an_emoji_but_no_key_twice()
    {
        Assert.Equal("\uFFFD", (string)JsonLines.Read("a", """{"a":"\ud83d"}""")[0]["a"]);
        Assert.Throws<UsageException>(() => JsonLines.Read("a", """{"a":1,"a":2}"""));
    }

    [Fact]
    public void A_value_that_an_editor_has_wrapped_is_one_line_with_its_accents_composed() =>
        Assert.Equal(
            "Café & Salt",
            new MetadataBuilder().Add(Field.Series, "Cafe\u0301 &\n     Salt").Build().Text(Field.Series)
        );

    [Fact]
    public void A_spoilt_table_or_export_of_links_is_read_or_refused() =>
        Mutations
            .Of("sep=;\ntitle;metron;gcd\n\"Ebb; Flow\";1;2\n# a\n", """{"from":"metron:1","to":"gcd:2","text":"a"}""")
            .AreReadOr(typeof(UsageException), text => _ = new LinkFile("a", text));
}
