using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using System.Xml;
using Fluid;
using Fluid.Values;
using MetaSync.Core;
using MetaSync.Core.Text;

namespace MetaSync.Formats.Making.Epub;

/// <summary>The Liquid templates of an EPUB's files. One in the user's folder takes the place of ours.</summary>
/// <param name="folder">Null for ours alone.</param>
public sealed class EpubTemplates(string? folder)
{
    private const string Suffix = ".liquid";

    private static readonly Assembly Shipped = typeof(EpubTemplates).Assembly;
    private static readonly HtmlEncoder Escaping = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly ConcurrentDictionary<string, IFluidTemplate> _parsed = [];

    public static IEnumerable<string> Names =>
        Shipped
            .GetManifestResourceNames()
            .Where(name => name.EndsWith(Suffix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    public static string Ours(string name)
    {
        using var text = new StreamReader(Shipped.GetManifestResourceStream(name)!);
        return text.ReadToEnd();
    }

    /// <summary>Finds a mistake in one of the user's before any work is done.</summary>
    /// <exception cref="UsageException">It names the file and the cause.</exception>
    public void Check() => Names.Where(name => File.Exists(PathOf(name))).ToList().ForEach(name => Parsed(name));

    /// <param name="file">The name of the template, less its suffix.</param>
    /// <exception cref="BadFileException">The user's template makes no XML.</exception>
    internal byte[] Render(string file, IEnumerable<KeyValuePair<string, object?>> values)
    {
        var context = new TemplateContext();
        foreach (var (name, value) in values)
        {
            context.SetValue(name, FluidValue.Create(value, context.Options));
        }

        var text = Parsed(file + Suffix).Render(context, Escaping).ReplaceLineEndings("\n").TrimStart();
        try
        {
            using var xml = XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore });
            while (Path.GetExtension(file) is not (".css" or ".html") && xml.Read()) { }
        }
        catch (XmlException error)
        {
            throw new BadFileException(
                $"the template {PathOf(file + Suffix)} makes no well-formed XML ({error.Message.TrimEnd('.')})",
                error
            );
        }

        return Encoding.UTF8.GetBytes(text);
    }

    private string? PathOf(string name) => folder is null ? null : Path.Combine(folder, name);

    private IFluidTemplate Parsed(string name) =>
        _parsed.GetOrAdd(name, _ =>
            new FluidParser().TryParse(
                PathOf(name) is { } path && File.Exists(path)
                    ? TextDecoder.Decode(File.ReadAllBytes(path))
                    : Ours(name),
                out var template,
                out var error
            )
                ? template
                : throw new UsageException($"{PathOf(name)}: the template is wrong: {error.Split('\n')[0].Trim()}")
        );
}
