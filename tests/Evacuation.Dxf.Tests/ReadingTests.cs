using System.Text;

namespace Evacuation.Dxf.Tests;

public class ReadingTests
{
    private const string OneLine = "0=LINE 8=WALL 10=1.5 20=-2 11=3e1 21=4";

    private static string Outline(byte[] bytes) => string.Join(' ', Traced.Of(bytes).SelectMany(trace => trace.Points));

    [Theory]
    [InlineData("office.dxf", false)]
    [InlineData("hall.dxf", false)]
    [InlineData("cabin.dxf", true)]
    public void A_binary_file_reads_as_its_text_twin(string sample, bool shortCodes)
    {
        byte[] text = File.ReadAllBytes(RawDxf.Sample(sample));
        byte[] binary = RawDxf.ToBinary(text, shortCodes);
        Assert.Equal(DocumentReader.Read(text).EntityCounts, DocumentReader.Read(binary).EntityCounts);
        Assert.Equal(Outline(text), Outline(binary));
        Assert.True(Outline(text).Length > 1000);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("0\nSECTION", "\uFEFF999\nby hand\n  0\nSECTION")]
    [InlineData("1.5", " 1,5 ")]
    [InlineData("\n8\n", "\n\n8\n")]
    [InlineData("EOF\n", "EOF\n\u001Ajunk\nmore junk\n")]
    [InlineData("0\nEOF\n", "")]
    [InlineData("\n8\nWALL", "\n102\n{ACAD_REACTORS\n10\n99\n102\n}\n8\nWALL")]
    [InlineData("21\n4\n", "21\n4\n101\nEmbedded Object\n10\n99\n1001\nAPP\n1010\n99\n")]
    public void Untidy_files_read_the_same(string tidy, string untidy)
    {
        string tidyFile = Encoding.UTF8.GetString(RawDxf.File(OneLine));
        string untidyFile = tidyFile.Replace(tidy, untidy, StringComparison.Ordinal);
        Assert.Equal("(1.5, -2) (30, 4)", Outline(Encoding.UTF8.GetBytes(untidyFile)));
    }

    [Theory]
    [InlineData("AC1015", "ANSI_1252", "54FC72", "Tür")]
    [InlineData("AC1015", "ANSI_1252", "54C3BC72", "Tür")]
    [InlineData("AC1009", "ansi_1251", "F1F2E5EDE0", "стена")]
    [InlineData("AC1018", "ANSI_936", "C7BD", "墙")]
    [InlineData("AC1009", "dos932", "955C", "表")]
    [InlineData("AC1021", "ANSI_1252", "E5A299", "墙")]
    [InlineData("AC1015", "UNDEFINED", "5C552B30304643", "ü")]
    [InlineData("AC1015", "ANSI_1252", "5C4D2B3543374244", "墙")]
    public void Names_are_decoded_by_version_code_page_and_escape(
        string version,
        string page,
        string hex,
        string expected
    )
    {
        byte[] file = RawDxf.File(
            $"0=LINE 8={Encoding.Latin1.GetString(Convert.FromHexString(hex))}",
            header: $"9=$ACADVER 1={version} 9=$DWGCODEPAGE 3={page}"
        );
        Assert.Equal(expected, DocumentReader.Read(file).ModelSpace.Single().Layer);
    }

    [Theory]
    [InlineData(@"0=MTEXT 3={\fArial|b1;Room}\PNo. 1=\~\S1#2;~\{a\}", "Room No. 1/2 {a}")]
    [InlineData(@"0=MTEXT 3=T\U+00 1=FCr", "Tür")]
    [InlineData("0=TEXT 1=%%u90%%d~%%%~a^~b", "90° % a^b")]
    public void Text_loses_its_markup(string tags, string expected)
    {
        byte[] file = RawDxf.File(tags.Replace(@"\~", @"\P", StringComparison.Ordinal));
        Entity entity = DocumentReader.Read(file).ModelSpace.Single();
        Assert.Equal(expected, Assert.IsType<TextEntity>(entity).Text);
    }

    [Fact]
    public void Counts_cover_model_space_and_leave_out_parts_and_paper_space()
    {
        const string Entities = $"""
            {OneLine}
            0=LINE 67=1
            0=POLYLINE 0=VERTEX 0=VERTEX 0=SEQEND
            0=INSERT 2=B 66=1 0=ATTRIB 0=SEQEND
            0=DIMENSION
            0=AEC_WALL
            """;
        byte[] file = RawDxf.File(Entities, blocks: "0=BLOCK 2=B 0=CIRCLE 0=ENDBLK");
        string[] counted = ["LINE", "POLYLINE", "INSERT", "DIMENSION", "AEC_WALL"];
        Assert.Equal(counted.ToDictionary(type => type, _ => 1), DocumentReader.Read(file).EntityCounts);
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("1e300")]
    [InlineData("twelve")]
    public void An_impossible_number_makes_its_entity_opaque_and_spares_the_next(string number)
    {
        List<Entity> entities = DocumentReader.Read(RawDxf.File($"0=LINE 10={number} {OneLine}")).ModelSpace;
        Assert.Collection(
            entities,
            first => Assert.IsType<OpaqueEntity>(first),
            second => Assert.IsType<LineEntity>(second)
        );
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("AC1032\0\0\0", "DWG")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("Dear reader,\nhello\n", "not a DXF")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1", "cut short")]
    [InlineData("0\nSECTION\n2\nHEADER\n0\nENDSEC\n", "cut short")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\noops\n1\n", "line 7")]
    public void What_is_no_drawing_is_refused_with_the_reason(string content, string reason) =>
        Refusal.Expect(reason, () => DocumentReader.Read(Encoding.ASCII.GetBytes(content)));

    [Fact]
    public void A_file_cut_anywhere_before_the_end_of_its_entities_is_refused()
    {
        byte[] text = File.ReadAllBytes(RawDxf.Sample("cabin.dxf"));
        foreach (byte[] whole in new[] { text, RawDxf.ToBinary(text, shortCodes: true) })
        {
            int endOfEntities = DocumentReader.Read(whole).Map.Sections["ENTITIES"].End;
            for (int length = 0; length < endOfEntities; length += 97)
                Assert.Throws<DxfException>(() => DocumentReader.Read(whole[..length]));
        }
    }
}
