using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Tests;

/// <summary>
/// What AutoCAD demands of records added to a drawing. Other readers let most of it pass, and AutoCAD discards the
/// whole file.
/// </summary>
internal sealed class AutoCadRules
{
    // Versions, numbered as in $ACADVER.
    private const int R12 = 1009;
    private const int R14 = 1014;
    private const int R2000 = 1015;
    private const int R2004 = 1018;
    private const int R2007 = 1021;

    private const int LongestValue = 255;
    private const string OldLayerName = "^[A-Z0-9$_-]{1,31}$";
    private const string LayerName = """^(?! )[^<>/\\":;?*|,=`]+(?<! )$""";

    private const string Head = "(5 )?(330 )?AcDbEntity 8 (440 )?";
    private const string Entry = "(5 )?(330 )?AcDbSymbolTableRecord ";
    private const string Point = "10 20 30 ";
    private const string Lettering = $"{Head}AcDbText {Point}40 1 (50 )?(7 )?72 11 21 31 ";

    /// <summary>The order of tags in each record, with subclass markers spelt out.</summary>
    private static readonly Dictionary<string, string> Orders = new()
    {
        ["LAYER"] = $"{Entry}AcDbLayerTableRecord 2 70 62 (420 )?6 (370 (390 )?)?",
        ["LTYPE"] = $"{Entry}AcDbLinetypeTableRecord 2 70 3 72 73 40 ",
        ["APPID"] = $"{Entry}AcDbRegAppTableRecord 2 70 ",
        ["STYLE"] = $"{Entry}AcDbTextStyleTableRecord 2 70 40 41 50 71 42 3 4 ",
        ["BLOCK_RECORD"] = $"{Entry}AcDbBlockTableRecord 2 (340 )?(70 280 281 )?",
        ["BLOCK"] = $"{Head}AcDbBlockBegin 2 70 {Point}3 1 ",
        ["ENDBLK"] = $"{Head}AcDbBlockEnd ",
        ["LINE"] = $"{Head}AcDbLine {Point}11 21 31 ",
        ["LWPOLYLINE"] = $"{Head}AcDbPolyline 90 70 (43 )?(10 20 ){{2,}}",
        ["POLYLINE"] = $"{Head}AcDb2dPolyline 66 {Point}70 (40 41 )?",
        ["VERTEX"] = $"{Head}AcDbVertex AcDb2dVertex {Point}",
        ["SEQEND"] = Head,
        ["SOLID"] = $"{Head}AcDbTrace {Point}11 21 31 12 22 32 13 23 33 ",
        ["HATCH"] = $"{Head}AcDbHatch {Point}210 220 230 2 70 71 91 (92 72 73 93 (10 20 ){{3,}}97 )+75 76 98 ",
        ["TEXT"] = $"{Lettering}AcDbText 73 ",
        ["ATTDEF"] = $"{Lettering}AcDbAttributeDefinition 3 2 70 74 ",
        ["ATTRIB"] = $"{Lettering}AcDbAttribute 2 70 74 ",
        ["INSERT"] = $"{Head}AcDbBlockReference (66 )?2 {Point}(41 42 43 )?(50 )?",
    };

    private readonly List<RawRecord> all;
    private readonly int version;
    private readonly bool usesHandles;
    private readonly bool usesOwners;

    private AutoCadRules(List<RawRecord> before, List<RawRecord> after)
    {
        all = after;
        string? label = Header("$ACADVER");
        version = label is null ? R12 : int.Parse(label[2..], CultureInfo.InvariantCulture);
        usesHandles = version > R12 || Header("$HANDLING")?.Trim() == "1";
        usesOwners = version >= R2000 || before.Exists(record => record[330] is not null);
    }

    /// <summary>Fails on the first rule that is broken, and returns the records that were added.</summary>
    public static List<RawRecord> Check(byte[] original, byte[] written)
    {
        List<RawRecord> before = RawDxf.Records(original);
        List<RawRecord> after = RawDxf.Records(written);
        List<RawRecord> added = Added(before, after);
        var rules = new AutoCadRules(before, after);
        rules.CheckSectionsAndTables();
        rules.CheckHandles();
        foreach (RawRecord record in added)
        {
            if (record.Type is not ("SECTION" or "ENDSEC" or "TABLE" or "ENDTAB"))
                rules.CheckRecord(record);
        }

        return added;
    }

    /// <summary>Fails unless all the original's records are still there, in their order.</summary>
    private static List<RawRecord> Added(List<RawRecord> before, List<RawRecord> after)
    {
        var added = new List<RawRecord>();
        int kept = 0;
        foreach (RawRecord record in after)
        {
            bool matchesOriginal = kept < before.Count && Identity(before[kept]) == Identity(record);
            if (matchesOriginal && !EndsSomethingAdded(record, added))
                kept++;
            else
                added.Add(record);
        }

        Assert.True(kept == before.Count, $"The original's record {kept} was lost or changed.");
        return added;
    }

    private static bool EndsSomethingAdded(RawRecord record, List<RawRecord> added)
    {
        if (record.Type is not ("ENDSEC" or "ENDTAB"))
            return false;
        string head = record.Type == "ENDSEC" ? "SECTION" : "TABLE";
        int begun = added.Count(other => other.Type == head);
        int ended = added.Count(other => other.Type == record.Type);
        return begun > ended;
    }

    // Only the handle seed and the tables' counts may change.
    private static string Identity(RawRecord record)
    {
        var fixedTags = record.Tags.Where(tag => (record.Type, tag.Code) is not (("SECTION", 5) or ("TABLE", 70)));
        return record.Type + string.Concat(fixedTags);
    }

    private static ulong Hex(string handle) => Convert.ToUInt64(handle, 16);

    private static string? HandleOf(RawRecord record) =>
        record.Type switch
        {
            "SECTION" => null,
            "DIMSTYLE" => record[105],
            _ => record[5],
        };

    private static void CheckLightweightPolyline(RawRecord record)
    {
        List<string> xs = record.All(10);
        List<string> ys = record.All(20);
        Assert.Equal(record.Number(90), xs.Count);
        bool isClosed = record.Number(70) != 0;
        bool endsAtStart = xs[0] == xs[^1] && ys[0] == ys[^1];
        Assert.False(isClosed && endsAtStart, "A closed polyline repeats its first vertex.");
    }

    private static void CheckHatch(RawRecord record)
    {
        Assert.Equal(record.Number(91), record.All(92).Count);

        // The first point is the elevation.
        int vertices = record.All(93).Sum(count => int.Parse(count, CultureInfo.InvariantCulture));
        Assert.Equal(vertices, record.All(10).Count - 1);
    }

    private static void CheckText(RawRecord record)
    {
        string text = record[1]!;
        Assert.True(record.Number(40) > 0);
        Assert.DoesNotMatch(@"\^(?! )", text);
        Assert.DoesNotContain("%%", text.Replace("%%%", "", StringComparison.Ordinal), StringComparison.Ordinal);
    }

    private string? Header(string name)
    {
        var tags = all[0].Tags;
        int index = tags.FindIndex(tag => tag.Value == name);
        return index < 0 ? null : tags.ElementAtOrDefault(index + 1).Value;
    }

    private List<RawRecord> OfType(string type) => all.FindAll(record => record.Type == type);

    private RawRecord? Named(string type, string? name) =>
        all.Find(record => record.Type == type && string.Equals(record[2], name, StringComparison.OrdinalIgnoreCase));

    private void CheckSectionsAndTables()
    {
        string[] rightOrder = ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"];
        string[] sections = [.. OfType("SECTION").Select(record => record[2]!)];
        Assert.Equal(rightOrder.Where(sections.Contains), sections);
        Assert.True(all.IndexOf(Named("TABLE", "LTYPE")!) < all.IndexOf(Named("TABLE", "LAYER")!));
        foreach (string type in new[] { "LAYER", "LTYPE", "APPID", "STYLE", "BLOCK_RECORD", "BLOCK" })
            Assert.Distinct(OfType(type).Select(record => record[2]!.ToUpperInvariant()));
        Assert.All(OfType("TABLE"), table => Assert.NotNull(table[70]));
    }

    private void CheckHandles()
    {
        IEnumerable<string> written = all.Select(HandleOf).OfType<string>();
        ulong[] handles = [.. written.Select(Hex)];
        Assert.Equal(handles.Length, handles.Distinct().Count());
        if (usesHandles)
            Assert.True(Hex(Header("$HANDSEED")!) > handles.Max(), "$HANDSEED is too low.");
    }

    private void CheckRecord(RawRecord record)
    {
        CheckTagOrder(record);
        CheckHandleAndOwner(record);
        CheckVersion(record);
        CheckValues(record);
        CheckReferences(record);
        CheckOwnKind(record);
    }

    private void CheckTagOrder(RawRecord record)
    {
        string order = Orders[record.Type];
        if (version <= R12)
            order = Regex.Replace(order, "AcDb[A-Za-z0-9]+ ", "");
        string actual = string.Concat(record.Tags.Select(tag => tag.Code == 100 ? $"{tag.Value} " : $"{tag.Code} "));
        Assert.Matches($"^{order}(1001 1070 )?$", actual);
    }

    private void CheckHandleAndOwner(RawRecord record)
    {
        string? handle = record[5];
        Assert.Equal(usesHandles, handle is not null);
        Assert.Matches("^([1-9A-F][0-9A-F]*)?$", handle ?? "");
        Assert.Equal(usesOwners ? OwnerOf(record) : null, record[330]);
    }

    private void CheckVersion(RawRecord record)
    {
        if (version < R2004)
            Assert.True(record[420] is null && record[440] is null, "True colour and transparency came with R2004.");
        if (version < R14)
            Assert.False(record.Type is "HATCH" or "LWPOLYLINE", $"{record.Type} came with R14.");
    }

    private void CheckValues(RawRecord record)
    {
        foreach (var (code, value) in record.Tags)
        {
            Assert.True(value.Length <= LongestValue, $"{code}={value} is too long.");

            // A layer's name is in the file's code page, and has no escapes.
            bool isLayerName = code == 8 || (record.Type, code) is ("LAYER", 2);
            Assert.False(!isLayerName && value.Any(NeedsEscape), $"{code}={value} holds a raw character.");
            if (RawDxf.IsReal(code))
                Assert.True(double.IsFinite(double.Parse(value, CultureInfo.InvariantCulture)));
        }

        bool NeedsEscape(char character) => character < ' ' || (version < R2007 && character > '~');
    }

    private void CheckReferences(RawRecord record)
    {
        foreach (var (code, table) in new[] { (8, "LAYER"), (6, "LTYPE"), (7, "STYLE"), (1001, "APPID") })
        {
            string? name = record[code];
            if (name is not (null or "0"))
                Assert.True(Named(table, name) is not null, $"{table} '{name}' does not exist.");
        }
    }

    private void CheckOwnKind(RawRecord record)
    {
        switch (record.Type)
        {
            case "LAYER":
                CheckLayer(record);
                break;
            case "LWPOLYLINE":
                CheckLightweightPolyline(record);
                break;
            case "HATCH":
                CheckHatch(record);
                break;
            case "TEXT" or "ATTDEF":
                CheckText(record);
                break;
            case "INSERT":
                Assert.NotNull(Named("BLOCK", record[2]));
                Assert.Equal(record[66] is not null, TypeAfter(record) == "ATTRIB");
                break;
            case "ATTRIB":
                CheckText(record);
                CheckSequenceGoesOn(record);
                break;
            case "VERTEX":
                CheckSequenceGoesOn(record);
                break;
        }
    }

    private void CheckLayer(RawRecord record)
    {
        Assert.Matches(version < R2000 ? OldLayerName : LayerName, record[2]);
        Assert.InRange(record.Number(62), 1, 255);
        string? plotStyle = version >= R2000 ? Named("LAYER", "0")?[390] : null;
        Assert.Equal(plotStyle, record[390]);
    }

    private void CheckSequenceGoesOn(RawRecord part) => Assert.Contains(TypeAfter(part), new[] { part.Type, "SEQEND" });

    private int IndexOf(RawRecord record) => all.FindIndex(other => ReferenceEquals(other, record));

    private string TypeAfter(RawRecord record) => all[IndexOf(record) + 1].Type;

    private RawRecord LastBefore(RawRecord record, params string[] types) =>
        all[all.FindLastIndex(IndexOf(record), other => types.Contains(other.Type))];

    private string? OwnerOf(RawRecord record)
    {
        bool isTableEntry = record[8] is null;
        if (isTableEntry)
            return Named("TABLE", record.Type)![5];
        if (record.Type is "VERTEX" or "ATTRIB" or "SEQEND")
            return LastBefore(record, "POLYLINE", "INSERT")[5];
        RawRecord holder = LastBefore(record, "BLOCK", "SECTION");
        string? block = holder.Type == "BLOCK" ? holder[2] : "*Model_Space";
        return Named("BLOCK_RECORD", block)![5];
    }
}
