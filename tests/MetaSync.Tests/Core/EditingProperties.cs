using System.Text;
using CsCheck;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;

namespace MetaSync.Tests.Core;

public sealed class EditingProperties
{
    private static readonly Gen<string> Text = TestHost
        .AnyOf(
            "a",
            "Tin",
            " ",
            ".",
            "..",
            "/",
            "\\",
            ":",
            "\"",
            "=",
            "+",
            "-",
            ",",
            "1",
            "1986",
            "港",
            "\U0001F30A",
            "e\u0301",
            "\n",
            "\0",
            "nul",
            "{{",
            new string('w', 90)
        )
        .Array[0, 8]
        .Select(string.Concat);

    [Fact]
    public void Any_assignment_is_read_or_refused_and_doing_it_twice_changes_nothing_more() =>
        Gen.Select(Gen.Enum<Field>(), TestHost.AnyOf("=", "+=", "-="), Text, (field, sign, value) =>
                $"{field.Name()}{sign}{value}"
            )
            .Holds(
                text =>
                {
                    if (Record.Exception(() => Assignment.Parse(text)) is { } refusal)
                    {
                        Assert.IsType<UsageException>(refusal);
                        return;
                    }

                    var once = Edits.None.With(Assignment.Parse(text));
                    Assert.Empty(
                        once.Over(BookMetadata.Empty)
                            .ChangesTo(once.With(Assignment.Parse(text)).Over(BookMetadata.Empty))
                    );
                },
                times: 2000
            );

    [Fact]
    public void No_value_adds_a_folder_or_makes_an_illegal_name()
    {
        var template = NamingTemplate.Parse("{{ series }}/{{ title }} 1");
        Gen.Select(Text, Text)
            .Holds(values =>
            {
                var book = new MetadataBuilder().Add(Field.Series, values.Item1).Add(Field.Title, values.Item2).Build();

                var names = template.Render(book, ".cbz").Split('/');

                Assert.InRange(names.Length, 1, 2);
                Assert.EndsWith("1.cbz", names[^1]);
                Assert.All(names, name => Assert.DoesNotMatch(@"[:""\\\p{Cc}]|^\.|[. ]$|^nul(\.|$)", name));
                Assert.All(names, name => Assert.InRange(Encoding.UTF8.GetByteCount(name), 1, 255));
            });
    }
}
