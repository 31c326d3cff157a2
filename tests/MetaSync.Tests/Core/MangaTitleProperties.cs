using CsCheck;
using MetaSync.Core.Matching;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Tests.Core;

public sealed class MangaTitleProperties
{
    private static readonly Gen<string> Text = TestHost
        .AnyOf([.. "a|ō|wo|x|×|+|(|)|-| - | | by |v01|12|Colored|(Novel)|dj|港|ナ|ё|\ud800|\n|/".Split('|')])
        .Array[0, 10]
        .Select(string.Concat);

    [Fact]
    public void Every_romanisation_of_a_title_is_that_title()
    {
        var syllable = Gen.Select(
            TestHost.AnyOf("k", "sh", "ry", "t", "j", "m"),
            TestHost.AnyOf("a", "o", "u", "ō", "ū")
        );
        var word = syllable.Select((consonant, vowel) => consonant + vowel).Array[2, 4].Select(string.Concat);
        word.Array[2, 3]
            .Select(words => string.Join(" wo ", words))
            .Holds(title =>
            {
                string[] spellings =
                [
                    title.Replace("ō", "ou").Replace("ū", "uu"),
                    title.Replace("ō", "oo").Replace("ū", "u").ToUpperInvariant(),
                    title.Replace(" wo ", " o "),
                    MangaSearch.Spell(title),
                ];
                Assert.All(spellings, other => Assert.True(Compare(title, other) >= MangaLikeness.Respelt, other));
            });
    }

    [Theory]
    [InlineData("はいきゅー", "ハイキュー!!")]
    [InlineData("ﾍﾞﾙｾﾙｸ", "ベルセルク")]
    [InlineData("Темный дворецкий", "Тёмный дворецкий")]
    [InlineData("Sempai ga Uzai", "Senpai ga Uzai")]
    public void Other_ways_to_write_one_sound_are_one_title(string one, string other) =>
        Assert.True(Compare(one, other) >= MangaLikeness.Respelt);

    [Theory]
    [InlineData("Yuki", "Yuuki")]
    [InlineData("Black Bloom", "Black Blom")]
    [InlineData("Gundam X", "Gundam")]
    [InlineData("カキ", "ガキ")]
    [InlineData("Colorful", "Color")]
    public void Titles_that_only_look_alike_stay_apart(string one, string other) =>
        Assert.True(Compare(one, other) < MangaLikeness.Respelt);

    [Fact]
    public void Any_file_and_any_series_get_a_verdict_and_only_a_few_searches() =>
        Gen.Select(Text, Text)
            .Holds(names =>
            {
                var book = new LocalFacts($"{names.Item1}.cbz", null, null).Clues(1, "");
                var known = new Knowledge();
                known.Learn([new SourceSeries(ExternalId.From("anilist:1"), names.Item2)], []);

                var verdict = Assert.Single(MangaMatcher.Decide([book], known));

                Assert.Equal(verdict.Status is BookStatus.Unmatched, verdict.Candidates.Count == 0);
                Assert.InRange(new MangaSearch([book]).Texts.Count(), 0, 4);
            });

    private static MangaLikeness Compare(string one, string other) =>
        MangaTitle.From(one).Compare(MangaTitle.From(other));
}
