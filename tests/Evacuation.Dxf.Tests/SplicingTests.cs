using System.Text;

namespace Evacuation.Dxf.Tests;

public class SplicingTests
{
    private const string Awkward = "Tür 墙 ^J 100%%d\n\\P";

    private static readonly Signature Mark = new(
        "TEST_APP",
        layer => layer.StartsWith("NEW-", StringComparison.Ordinal),
        "NEW-A"
    );
    private static readonly Vec2[][] Frame =
    [
        [new(0, 0), new(4, 0), new(5, 4), new(0, 4)],
        [new(1, 1), new(1, 2), new(2, 2), new(2, 1)],
    ];

    public static TheoryData<string> Originals =>
        [
            "bare",
            "R13",
            "R14",
            "R2004",
            "cabin.dxf",
            "hall.dxf",
            "school.dxf",
            "office.dxf",
            "crlf hall.dxf",
            "binary cabin.dxf",
            "binary office.dxf",
        ];

    [Theory]
    [MemberData(nameof(Originals))]
    public void Everything_spliced_in_meets_AutoCADs_rules_and_reads_back(string name)
    {
        byte[] original = Original(name);
        byte[] written = Splice(original, "NEW-B");
        Assert.True(AutoCadRules.Check(original, written).Count > 10);

        FlatDrawing flat = Flattener.Flatten(DocumentReader.Read(written));
        var traces = new List<Trace>();
        foreach (Shape shape in flat.Shapes.Where(shape => shape.Layer == "NEW-B"))
            shape.Entity.Trace(shape.Transform, 0.01, traces);
        Assert.Equal(17, traces.Sum(trace => Math.Abs(Rings.SignedArea(trace.Points))), 1e-4);
        Assert.Contains("Tür 墙 ^J 100%%d /P", flat.Shapes.Select(shape => (shape.Entity as TextEntity)?.Text));
        Assert.Equal("7", flat.Placements.Single(block => block.Name == "NEW-TAG").Insert.Attribute("id"));
    }

    [Theory]
    [MemberData(nameof(Originals))]
    public void A_second_splice_replaces_the_first(string name)
    {
        byte[] original = Original(name);
        byte[] once = Splice(original, "NEW-C");
        byte[] twice = Splice(Splice(original, "NEW-B"), "NEW-C");
        Assert.Equal(AutoCadRules.Check(original, once).Count, AutoCadRules.Check(original, twice).Count);
        Assert.DoesNotContain("NEW-B", DocumentReader.Read(twice).Layers.Keys);
    }

    [Theory]
    [MemberData(nameof(Originals))]
    public void A_translucent_fill_comes_before_the_drawing(string name)
    {
        List<RawRecord> records = RawDxf.Records(Splice(Original(name), "NEW-B"));
        int section = records.FindIndex(record => record.Type == "SECTION" && record[2] == "ENTITIES");
        Assert.Equal("NEW-B", records[section + 1][8]);
    }

    [Theory]
    [InlineData("9=$CLAYER 8=new-b", "")]
    [InlineData("", "0=VIEWPORT 67=1 331=HANDLE")]
    [InlineData("", "0=VIEWPORT 67=1 1001=ACAD 1003=NEW-B")]
    public void A_layer_stays_while_the_file_refers_to_it(string variable, string entity)
    {
        byte[] once = Splice(Original("R14"), "NEW-B");
        string handle = RawDxf.Records(once).Single(record => record[2] == "NEW-B")[5]!;
        string viewport = RawDxf.Text(entity.Replace("HANDLE", handle, StringComparison.Ordinal));
        byte[] edited = Replace(once, "9\n$HANDSEED", RawDxf.Text(variable) + "9\n$HANDSEED");
        edited = Replace(edited, "0\nLINE\n5\nF0", viewport + "0\nLINE\n5\nF0");
        Assert.Contains("NEW-B", DocumentReader.Read(Splice(edited, "NEW-C")).Layers.Keys);
    }

    [Fact]
    public void The_count_of_layers_falls_when_they_go()
    {
        using var stream = new MemoryStream();
        Splicer.Write(DocumentReader.Read(Splice(Original("R14"), "NEW-B"), Mark), new Addition(), Mark, stream);
        List<RawRecord> records = RawDxf.Records(stream.ToArray());

        // The block that stays behind uses NEW-A.
        Assert.Equal(["0", "NEW-A"], records.Where(record => record.Type == "LAYER").Select(record => record[2]));
        Assert.Equal(2, records.Single(record => record.Type == "TABLE" && record[2] == "LAYER").Number(70));
    }

    [Fact]
    public void A_layer_points_at_no_plot_style_if_the_file_has_none()
    {
        byte[] written = Splice(Skeleton("AC1015"), "NEW-B");
        Assert.All(RawDxf.Records(written), record => Assert.Null(record[390]));
    }

    [Theory]
    [InlineData("AC1015", "ANSI_1252", "Süd", "Süd")]
    [InlineData("AC1015", "ANSI_1252", "Süd东", "Süd_")]
    [InlineData("AC1018", "ANSI_1251", "Выход", "Выход")]
    [InlineData("AC1015", "ANSI_1251", "Ві", "__")]
    [InlineData("AC1015", "ANSI_936", "东门", "东门")]
    [InlineData("AC1015", "ANSI_932", "表口", "表口")]
    [InlineData("AC1021", "ANSI_1252", "مخرج东", "مخرج东")]
    public void A_name_in_any_script_is_stored_without_escapes(string version, string page, string name, string stored)
    {
        byte[] original = Replace(Skeleton(version), "$HANDSEED", $"$DWGCODEPAGE\n3\n{page}\n9\n$HANDSEED");
        string layer = new NameEncoding(DocumentReader.Read(original)).Storable($"NEW-{name}");
        byte[] twice = Splice(Splice(original, layer), layer);

        Assert.Equal(["0", "NEW-A", $"NEW-{stored}"], DocumentReader.Read(twice).Layers.Keys);
        List<RawRecord> layers = RawDxf.Records(twice).FindAll(record => record.Type == "LAYER");
        Assert.Equal(3, layers.Count);
        Assert.DoesNotContain("U+", layers[^1][2], StringComparison.Ordinal);
    }

    [Fact]
    public void An_outline_in_an_R12_block_is_four_lines()
    {
        byte[] original = Original("bare");
        List<RawRecord> added = AutoCadRules.Check(original, Splice(original, "NEW-B"));
        string[] types = [.. added.Select(record => record.Type)];
        int block = Array.IndexOf(types, "BLOCK");
        int blockEnd = Array.IndexOf(types, "ENDBLK");
        Assert.Equal(["BLOCK", "LINE", "LINE", "LINE", "LINE", "ATTDEF"], types[block..blockEnd]);
    }

    [Fact]
    public void What_the_user_drew_on_our_layer_stays_and_keeps_its_layer()
    {
        byte[] edited = Replace(
            Splice(Original("bare"), "NEW-B"),
            "0\nLINE\n",
            RawDxf.Text("0=CIRCLE 8=NEW-B 40=1 0=LINE")
        );
        var document = DocumentReader.Read(Splice(edited, "NEW-C"));
        Assert.Single(document.ModelSpace, entity => entity.Layer == "NEW-B");
        Assert.Contains("NEW-B", document.Layers.Keys);
    }

    [Fact]
    public void Our_entities_are_known_by_their_layers_once_another_program_has_dropped_the_marks()
    {
        byte[] stripped = Replace(Splice(Original("bare"), "NEW-B"), "1001\nTEST_APP\n1070\n1\n", "");
        Assert.IsType<LineEntity>(Assert.Single(DocumentReader.Read(stripped, Mark).ModelSpace));
    }

    [Fact]
    public void Line_ends_follow_the_file() =>
        Assert.DoesNotMatch("[^\r]\n", Encoding.Latin1.GetString(Splice(Original("crlf hall.dxf"), "NEW-B")));

    [Theory]
    [InlineData("\n390\n", "\n347\n")]
    [InlineData("AcDbHatch", "AcDbHutch")]
    [InlineData("1001\nTEST_APP", "1001\nOTHER_APP")]
    [InlineData(" 91\n1\n", " 91\n3\n")]
    [InlineData("A-DOOR", "A-DOOM")]
    public void The_rules_notice_a_broken_file(string good, string bad)
    {
        byte[] original = Original("office.dxf");
        byte[] broken = Replace(Splice(original, "NEW-B"), good, bad);
        Assert.ThrowsAny<Xunit.Sdk.XunitException>(() => AutoCadRules.Check(original, broken));
    }

    [Theory]
    [InlineData("Süd/West: 1", 1009, "S_D_WEST__1")]
    [InlineData("Süd/West: 1", 1015, "Süd_West_ 1")]
    [InlineData("taken", 1032, "taken_2")]
    [InlineData("A-NAME-THAT-IS-LONGER-THAN-R12-ALLOWS", 1009, "A-NAME-THAT-IS-LONGER-THAN-R12-")]
    public void Names_are_made_legal_and_unique(string wanted, int version, string expected)
    {
        var taken = new HashSet<string>(["TAKEN"], StringComparer.OrdinalIgnoreCase);
        Assert.Equal(expected, SymbolNames.Unique(wanted, (DxfVersion)version, taken));
    }

    private static byte[] Replace(byte[] bytes, string old, string replacement) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace(old, replacement, StringComparison.Ordinal));

    private static byte[] Original(string name) =>
        name.Split(' ') switch
        {
            ["bare"] => RawDxf.File("0=LINE 8=0"),
            ["R13"] => Skeleton("AC1012"),
            ["R14"] => Skeleton("AC1014"),
            ["R2004"] => Replace(Original("hall.dxf"), "AC1015", "AC1018"),
            ["crlf", var sample] => Replace(Original(sample), "\n", "\r\n"),
            ["binary", var sample] => RawDxf.ToBinary(Original(sample), shortCodes: sample == "cabin.dxf"),
            _ => File.ReadAllBytes(RawDxf.Sample(name)),
        };

    // Its handle seed is too low, it names no owners, and it lacks most tables.
    private static byte[] Skeleton(string version) =>
        RawDxf.File(
            "0=LINE 5=F0 100=AcDbEntity 8=0",
            tables: """
            0=TABLE 2=LAYER 5=2 100=AcDbSymbolTable 70=1 0=LAYER 5=3 2=0 0=ENDTAB
            0=TABLE 2=BLOCK_RECORD 5=4 70=1 0=BLOCK_RECORD 5=5 2=*MODEL_SPACE 0=ENDTAB
            """,
            header: $"9=$ACADVER 1={version} 9=$HANDSEED 5=6"
        );

    private static byte[] Splice(byte[] original, string fillLayer)
    {
        var addition = new Addition();
        var number = new NewAttribute("ID", new NewText("NEW-A", "7", default, 1));
        addition.Layers.AddRange([new NewLayer("NEW-A", 1), new NewLayer(fillLayer, 40, 0xE69F00)]);
        addition.Blocks.Add(new NewBlock("NEW-TAG", [new NewPolyline("0", Frame[1], IsClosed: true), number]));
        addition.Entities.AddRange([
            new NewFill(fillLayer, Frame, IsTranslucent: true),
            new NewPolyline("NEW-A", Frame[0], Width: 0.1),
            new NewText("NEW-A", Awkward, new(1, 2), 0.2, 30, IsCentred: true),
            new NewText("NEW-A", new string('墙', 300), default, 1),
            new NewInsert("NEW-A", "NEW-TAG", new(3, 3), 90, [number]),
        ]);
        using var stream = new MemoryStream();
        Splicer.Write(DocumentReader.Read(original, Mark), addition, Mark, stream);
        return stream.ToArray();
    }
}
