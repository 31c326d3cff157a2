using System.Text;
using System.Xml;
using System.Xml.Linq;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>Changes some elements of a tag document, and leaves all else in it alone.</summary>
internal static class XmlEditing
{
    private static readonly XmlWriterSettings Layout = new()
    {
        Indent = true,
        NamespaceHandling = NamespaceHandling.OmitDuplicates,
        NewLineChars = "\n",
        Encoding = new UTF8Encoding(false),
    };

    /// <summary>The document in our layout. Two that say the same give the same bytes.</summary>
    public static byte[] ToBytes(this XElement root)
    {
        var copy = new XElement(root);
        copy.DescendantNodes()
            .OfType<XText>()
            .Where(text =>
                string.IsNullOrWhiteSpace(text.Value)
                && text.Parent!.Nodes().OfType<XText>().All(each => string.IsNullOrWhiteSpace(each.Value))
            )
            .Remove();

        // A namespace that has a prefix too would be written with it, unless the default is declared last.
        foreach (var element in copy.DescendantsAndSelf().Where(HasAliasOfDefault).ToList())
        {
            var usual = element.GetDefaultNamespace().NamespaceName;
            element.Attribute("xmlns")?.Remove();
            element.Add(new XAttribute("xmlns", usual));
        }

        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, Layout))
        {
            copy.Save(writer);
        }

        return bytes.ToArray();
    }

    /// <summary>Text as XML can hold it.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(letter => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value)));

    /// <summary>
    /// Makes the elements at a path hold these values. One that holds its value already stays, with its attributes.
    /// With no values they go, and so does a parent that is left empty.
    /// </summary>
    public static void Set(this XElement root, string path, params IEnumerable<string?> values)
    {
        var wanted = values.OfType<string>().Select(Legal).Where(value => value.Length > 0).ToList();
        var (name, folder) = (path[(path.LastIndexOf('/') + 1)..], path[..Math.Max(0, path.LastIndexOf('/'))]);
        var parent = root.Child(folder);
        parent.SetAll(
            [.. parent.All(name)],
            wanted,
            element => element.Value.Trim(),
            value => new(root.Name.Namespace + name, value)
        );
        root.DropIfEmpty(parent);
    }

    /// <summary>
    /// Puts one child for each value in the place of the old ones, reusing those that have the same value.
    /// </summary>
    public static void SetAll(
        this XElement parent,
        List<XElement> old,
        IEnumerable<string> values,
        Func<XElement, string?> valueOf,
        Func<string, XElement> create
    )
    {
        var children = values
            .Select(value => new XElement(old.Find(element => valueOf(element) == value) ?? create(value)))
            .ToList();
        if (old.Count > 0)
        {
            old[0].AddBeforeSelf(children);
            old.Remove();
        }
        else
        {
            parent.Add(children);
        }
    }

    /// <summary>The element at a path, which is made if it is not there.</summary>
    public static XElement Child(this XElement root, string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(root, (parent, name) =>
            {
                if (!parent.All(name).Any())
                {
                    parent.Add(new XElement(root.Name.Namespace + name));
                }

                return parent.All(name).First();
            });

    public static void DropIfEmpty(this XElement root, XElement element)
    {
        if (element != root && !element.HasElements)
        {
            element.Remove();
        }
    }

    private static bool HasAliasOfDefault(XElement element) =>
        element
            .Attributes()
            .Any(each =>
                each.Name.Namespace == XNamespace.Xmlns && each.Value == element.GetDefaultNamespace().NamespaceName
            );
}
