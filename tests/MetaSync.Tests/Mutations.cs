using System.Text;
using CsCheck;
using MetaSync.Core.Text;

namespace MetaSync.Tests;

/// <summary>Good inputs, spoilt in a few places. <c>METASYNC_FUZZ=100</c> tries a hundred times as many.</summary>
internal static class Mutations
{
    private static readonly string[] Pieces =
    [
        .. "<>&\"'{}[](),:;=#*$%\\/-.+_?!@~ \t\r\n\0\uFEFF\uFFFE\uD800\uDC00é潮½٣０09".Select(letter => $"{letter}"),
        .. "|-1|00|1e999|NaN|2147483648|99999999999999999999|null|..|&#0;|&#xD800;|\\uD800|%FF|]]>|<!--".Split('|'),
    ];

    /// <summary>Each edit cuts a little, and puts in an awkward piece or a stretch from elsewhere.</summary>
    public static Gen<string> Of(params string[] good) =>
        Gen.Select(
            TestHost.AnyOf(good),
            Gen.Select(Gen.Int[0, 99_999], TestHost.AnyOf(0, 0, 1, 1, 2, 9), Gen.Int[0, Pieces.Length * 2]).Array[1, 3],
            (text, edits) => edits.Aggregate(text, Edit)
        );

    public static Gen<byte[]> OfFile(params string[] good) => Of(good).Select(Encoding.UTF8.GetBytes);

    public static Gen<byte[]> Of(byte[] good) =>
        Gen.Select(Gen.Int[0, good.Length - 1], Gen.Byte)
            .Array[1, 3]
            .Select(edits =>
            {
                byte[] bytes = [.. good];
                Array.ForEach(edits, edit => bytes[edit.Item1] = edit.Item2);
                return bytes;
            });

    public static void AreRead<T>(this Gen<T> inputs, Action<T> read, int times = 500) =>
        inputs.Holds(read, times * (Environment.GetEnvironmentVariable("METASYNC_FUZZ").AsInteger() ?? 1));

    /// <param name="refusal">The one type of exception that may come of them.</param>
    public static void AreReadOr<T>(this Gen<T> inputs, Type refusal, Action<T> read, int times = 500) =>
        inputs.AreRead(
            input =>
            {
                var error = Record.Exception(() => read(input));
                Assert.True(error is null || error.GetType() == refusal, $"{error}");
            },
            times
        );

    private static string Edit(string text, (int Place, int Cut, int Piece) edit)
    {
        var at = edit.Place % (text.Length + 1);
        var piece =
            edit.Piece < Pieces.Length ? Pieces[edit.Piece] : string.Concat(text.Skip(at / 2).Take(edit.Piece % 9));
        return text.Remove(at, Math.Min(edit.Cut, text.Length - at)).Insert(at, piece);
    }
}
