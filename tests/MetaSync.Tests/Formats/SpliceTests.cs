using CsCheck;
using MetaSync.Formats.Writing;

namespace MetaSync.Tests.Formats;

public sealed class SpliceTests
{
    [Fact]
    public void Whatever_is_kept_dropped_or_put_in_the_reverse_gives_the_old_bytes() =>
        Gen.Select(Gen.Byte.Array[0, 9], Gen.Bool, Gen.Byte.Array[0, 3])
            .Array[0, 8]
            .Holds(stretches =>
            {
                using MemoryStream old = new(),
                    written = new(),
                    restored = new();
                var pieces = new List<Piece>();
                foreach (var (bytes, isKept, inserted) in stretches)
                {
                    pieces.AddRange(
                        isKept ? [new(old.Length, bytes.Length), Piece.Of(inserted)] : [Piece.Of(inserted)]
                    );
                    old.Write(bytes);
                }

                var splice = new Splice(pieces);
                splice.Apply(old, written);

                Assert.Equal(Splice.Hash(old), splice.Reverse(old).Apply(written, restored));
                Assert.Equal(old.ToArray(), restored.ToArray());
            });
}
