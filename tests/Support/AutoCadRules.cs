using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Tests;

/// <summary>What AutoCAD demands of records added to a drawing. Other readers let most of it pass, and AutoCAD discards the whole file.</summary>
internal sealed class AutoCadRules
{
    private const string Head = "(5 )?(330 )?AcDbEntity 8 (440 )?";
    private const string Entry = "(5 )?(330 )?AcDbSymbolTableRecord ";
    private const string Point = "10 20 30 ";
    private const string Lettering = $"{Head}AcDbText {Point}40 1 (50 )?(7 )?72 11 21 31 ";

    /// <summary>The order of tags in each record, with subclass markers spelt out.</summary>
    private static readonly Dictionary<string, string> Orders = new()
    {
        ["LAYER"] = $"{Entry}AcDbLayerTableRecord 2 70 62 (420 )?6 (370 390 )?",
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
        version = int.Parse(Header("$ACADVER")?[2..] ?? "1009", CultureInfo.InvariantCulture);
        usesHandles = version > 1009 || Header("$HANDLING")?.Trim() == "1";
        usesOwners = version >= 1015 || before.Exists(record => record[330] is not null);
    }

    /// <summary>Fails on the first rule that is broken, and returns the records that were added.</summary>
    public static List<RawRecord> Check(byte[] original, byte[] written)
    {
        List<RawRecord> before = RawDxf.Records(original),
            after = RawDxf.Records(written);
        var added = new List<RawRecord>();
        int kept = 0;
        foreach (RawRecord record in after)
        {
            if (
                kept < before.Count
                && Identity(before[kept]) == Identity(record)
                && !(record.Type is "ENDSEC" or "ENDTAB" && IsOpenAmong(added, record.Type))
            )
            {
                kept++;
            }
            else
            {
                added.Add(record);
            }
        }

        Assert.True(kept == before.Count, $"The original's record {kept} was lost or changed.");
        var rules = new AutoCadRules(before, after);
        rules.CheckFile();
        added
            .FindAll(record => record.Type is not ("SECTION" or "ENDSEC" or "TABLE" or "ENDTAB"))
            .ForEach(rules.CheckRecord);
        return added;
    }

    private static bool IsOpenAmong(List<RawRecord> added, string end) =>
        added.Count(record => record.Type == (end == "ENDSEC" ? "SECTION" : "TABLE"))
        > added.Count(record => record.Type == end);

    // Only the handle seed and the tables' counts may change.
    private static string Identity(RawRecord record) =>
        record.Type
        + string.Concat(record.Tags.Where(tag => (record.Type, tag.Code) is not (("SECTION", 5) or ("TABLE", 70))));

    private static ulong Hex(string handle) => Convert.ToUInt64(handle, 16);

    private string? Header(string name) =>
        all[0].Tags.SkipWhile(tag => tag.Value != name).Skip(1).FirstOrDefault().Value;

    private RawRecord? Named(string type, string? name) =>
        all.Find(record => record.Type == type && string.Equals(record[2], name, StringComparison.OrdinalIgnoreCase));

    private void CheckFile()
    {
        string[] sections = [.. all.Where(record => record.Type == "SECTION").Select(record => record[2]!)];
        Assert.Equal(
            new[] { "HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS" }.Where(sections.Contains),
            sections
        );
        Assert.True(all.IndexOf(Named("TABLE", "LTYPE")!) < all.IndexOf(Named("TABLE", "LAYER")!));
        foreach (string type in new[] { "LAYER", "LTYPE", "APPID", "STYLE", "BLOCK_RECORD", "BLOCK" })
            Assert.Distinct(all.Where(record => record.Type == type).Select(record => record[2]!.ToUpperInvariant()));
        Assert.All(all.Where(record => record.Type == "TABLE"), table => Assert.NotNull(table[70]));
        ulong[] handles =
        [
            .. all.Where(record => record.Type != "SECTION")
                .Select(record => record[record.Type == "DIMSTYLE" ? 105 : 5])
                .OfType<string>()
                .Select(Hex),
        ];
        Assert.Equal(handles.Length, handles.Distinct().Count());
        if (usesHandles)
            Assert.True(Hex(Header("$HANDSEED")!) > handles.Max(), "$HANDSEED is too low.");
    }

    private void CheckRecord(RawRecord record)
    {
        string order =
            version > 1009 ? Orders[record.Type] : Regex.Replace(Orders[record.Type], "AcDb[A-Za-z0-9]+ ", "");
        Assert.Matches(
            $"^{order}(1001 1070 )?$",
            string.Concat(record.Tags.Select(tag => tag.Code == 100 ? tag.Value + " " : $"{tag.Code} "))
        );
        Assert.Equal(usesHandles, record[5] is not null);
        Assert.Matches("^([1-9A-F][0-9A-F]*)?$", record[5] ?? "");
        Assert.Equal(usesOwners ? OwnerOf(record) : null, record[330]);
        Assert.True(
            version >= 1018 || (record[420] ?? record[440]) is null,
            "True colour and transparency came with R2004."
        );
        Assert.True(version >= 1014 || record.Type is not ("HATCH" or "LWPOLYLINE"), $"{record.Type} came with R14.");
        foreach (var (code, value) in record.Tags)
        {
            Assert.True(
                value.Length <= 255 && !value.Any(c => c < ' ' || (version < 1021 && c > '~')),
                $"{code}={value} is too long or holds a raw character."
            );
            Assert.True(!RawDxf.IsReal(code) || double.IsFinite(double.Parse(value, CultureInfo.InvariantCulture)));
        }

        foreach (var (code, table) in new[] { (8, "LAYER"), (6, "LTYPE"), (7, "STYLE"), (1001, "APPID") })
        {
            Assert.True(
                record[code] is null or "0" || Named(table, record[code]) is not null,
                $"{table} '{record[code]}' does not exist."
            );
        }

        CheckOwnKind(record);
    }

    private void CheckOwnKind(RawRecord record)
    {
        switch (record.Type)
        {
            case "LAYER":
                Assert.Matches(
                    version < 1015 ? "^[A-Z0-9$_-]{1,31}$" : """^(?! )(\\U\+[0-9A-F]{4}|[^<>/\\":;?*|,=`])+(?<! )$""",
                    record[2]
                );
                Assert.InRange(record.Number(62), 1, 255);
                Assert.Equal(version >= 1015 ? Named("LAYER", "0")![390] : null, record[390]);
                break;
            case "LWPOLYLINE":
                Assert.Equal(record.Number(90), record.All(10).Count);
                Assert.True(
                    record.Number(70) == 0
                        || record.All(10)[0] != record.All(10)[^1]
                        || record.All(20)[0] != record.All(20)[^1],
                    "A closed polyline repeats its first vertex."
                );
                break;
            case "HATCH":
                Assert.Equal(record.Number(91), record.All(92).Count);
                Assert.Equal(
                    record.All(93).Sum(count => int.Parse(count, CultureInfo.InvariantCulture)),
                    record.All(10).Count - 1
                );
                break;
            case "TEXT" or "ATTRIB" or "ATTDEF":
                Assert.True(record.Number(40) > 0);
                Assert.DoesNotMatch(@"\^(?! )", record[1]);
                Assert.DoesNotContain(
                    "%%",
                    record[1]!.Replace("%%%", "", StringComparison.Ordinal),
                    StringComparison.Ordinal
                );
                break;
            case "INSERT":
                Assert.NotNull(Named("BLOCK", record[2]));
                Assert.Equal(record[66] is not null, all[IndexOf(record) + 1].Type == "ATTRIB");
                break;
            case "ATTRIB" or "VERTEX":
                Assert.Contains(all[IndexOf(record) + 1].Type, new[] { record.Type, "SEQEND" });
                break;
        }
    }

    private int IndexOf(RawRecord record) => all.FindIndex(other => ReferenceEquals(other, record));

    private string? OwnerOf(RawRecord record)
    {
        if (record[8] is null)
            return Named("TABLE", record.Type)![5];
        if (record.Type is "VERTEX" or "ATTRIB" or "SEQEND")
            return all[all.FindLastIndex(IndexOf(record), other => other.Type is "POLYLINE" or "INSERT")][5];
        RawRecord holder = all[all.FindLastIndex(IndexOf(record), other => other.Type is "BLOCK" or "SECTION")];
        return Named("BLOCK_RECORD", holder.Type == "BLOCK" ? holder[2] : "*Model_Space")![5];
    }
}
