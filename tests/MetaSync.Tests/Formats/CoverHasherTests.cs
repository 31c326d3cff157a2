using MetaSync.Core.Values;
using MetaSync.Formats;
using MetaSync.Formats.Images;
using NetVips;

namespace MetaSync.Tests.Formats;

public sealed class CoverHasherTests
{
    private static readonly byte[] Cover = Comics.Picture("a cover");

    [Theory]
    [InlineData(200, 300, "801f38736e6d5b52")]
    [InlineData(600, 923, "800007173f3f3f3f")]
    public void The_hash_is_that_of_ImageHash_bit_for_bit(int width, int height, string expected)
    {
        byte[] pixels =
        [
            .. from y in Enumerable.Range(0, height)
            from x in Enumerable.Range(0, width)
            from level in new[] { (x * x / 97) + (3 * y), x * y / 53, x + (y * y / 71) }
            select (byte)level,
        ];
        using var image = Image.NewFromMemoryCopy<byte>(pixels, width, height, 3, Enums.BandFormat.Uchar);

        Assert.Equal(expected, $"{CoverHasher.Hash(image.PngsaveBuffer())[0]}");
    }

    /// <summary>
    /// The expected hashes were computed with Pillow 9.4 and SciPy, by the steps of ImageHash's <c>phash</c>.
    /// </summary>
    [Theory]
    [InlineData("pepper-and-carrot-e01p01", "9e96a08eb1ccb333")]
    [InlineData("pepper-and-carrot-e01p02", "9e98cc8cb39ab263")]
    [InlineData("pepper-and-carrot-e01p03", "ba5be4668992916d")]
    [InlineData("pepper-and-carrot-e06", "eec03e13999d324e")]
    [InlineData("pepper-and-carrot-e06p01", "afc79193e4cac0f0")]
    [InlineData("pepper-and-carrot-e06p02", "afb5f9c48662340d")]
    [InlineData("pepper-and-carrot-e06p04", "af6112ece42776c8")]
    [InlineData("pepper-and-carrot-e06p05", "af5e4ec983b6f040")]
    [InlineData("pepper-and-carrot-e06p07", "ab87c1ca38b0d2f9")]
    [InlineData("pepper-and-carrot-e06p08", "fb42f04ed4a4596c")]
    [InlineData("science-comics-1-cover", "c633ef0cd14c32da")]
    [InlineData("science-comics-1-page", "badc8436d3e1b407")]
    public void Real_JPEG_pages_hash_as_they_do_in_Pillow(string file, string expected)
    {
        TestHost.NeedCorpus();

        Assert.Equal(expected, $"{CoverHasher.Hash(File.ReadAllBytes(Corpus.PathOf($"covers/{file}.jpg")))[0]}");
    }

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".webp")]
    [InlineData(".gif")]
    [InlineData(".avif")]
    public void A_cover_is_known_at_another_size_and_in_another_format(string format) =>
        AssertFindsCover(image => image.Resize(3.3).WriteToBuffer(format));

    [Fact]
    public void A_cover_is_known_inside_a_black_border() =>
        AssertFindsCover(image => image.Embed(12, 9, 90, 120).PngsaveBuffer());

    [Fact]
    public void A_cover_is_known_as_half_of_a_wraparound() =>
        AssertFindsCover(image =>
            Image.NewFromBuffer(Comics.Picture("the back")).Join(image, Enums.Direction.Horizontal).PngsaveBuffer()
        );

    [Fact]
    public void A_blank_page_and_what_is_no_picture_have_no_hash()
    {
        Assert.Empty(CoverHasher.Hash(Image.Black(40, 60).PngsaveBuffer()));
        Assert.Empty(
            CoverHasher.Hash(
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><path d='M0 0L9 9H0z'/></svg>"u8.ToArray()
            )
        );
    }

    [Fact]
    public void A_picture_past_the_limit_is_refused_without_being_decoded()
    {
        var jpeg = Image.Black(8, 8).JpegsaveBuffer();
        var frame = jpeg.AsSpan().IndexOf([(byte)0xFF, (byte)0xC0]);
        jpeg[frame + 5] = jpeg[frame + 7] = 0x50;

        Assert.Contains("250 megapixels", Assert.Throws<BadFileException>(() => CoverHasher.Hash(jpeg)).Message);
    }

    private static void AssertFindsCover(Func<Image, byte[]> rescan)
    {
        var original = CoverHasher.Hash(Cover)[0];
        using var image = Image.NewFromBuffer(Cover);

        Assert.InRange(CoverHasher.Hash(rescan(image)).Min(original.DistanceTo), 0, CoverHash.AlikeWithin);
    }
}
