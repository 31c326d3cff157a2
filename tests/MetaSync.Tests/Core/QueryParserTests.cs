using CsCheck;
using MetaSync.Core;
using MetaSync.Core.Querying;

namespace MetaSync.Tests.Core;

public sealed class QueryParserTests
{
    [Theory]
    [InlineData("yeer:1986", "yeer:1986")]
    [InlineData("year:nineteen", "year:nineteen")]
    [InlineData("year:1..2..3", "year:1..2..3")]
    [InlineData("status:lost", "waiting, matched")]
    [InlineData("status:3", "status:3")]
    [InlineData("sort:colour", "sort:colour")]
    [InlineData("read:maybe", "true or false")]
    [InlineData("series:\"tin", "never closed")]
    public void A_wrong_term_is_refused_by_name(string query, string expected) =>
        Assert.Contains(expected, Assert.Throws<UsageException>(() => QueryParser.Parse([query], _ => null)).Message);

    [Fact]
    public void Any_text_is_a_query_or_a_usage_error() =>
        TestHost
            .AnyOf(
                "year",
                "id",
                "sort",
                "number",
                "tag",
                "metron",
                ":",
                "..",
                "-",
                "\"",
                " ",
                ",",
                "=",
                "1",
                "1e999",
                "99999999999999999999"
            )
            .Array[0, 8]
            .Select(pieces => string.Concat(pieces))
            .Holds(
                text =>
                    Assert.True(Record.Exception(() => QueryParser.Parse([text], _ => null)) is null or UsageException),
                times: 5000
            );
}
