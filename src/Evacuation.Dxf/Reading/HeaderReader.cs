using System.Globalization;

namespace Evacuation.Dxf;

/// <summary>
/// Reads the HEADER section. It is a single record, in which each variable's name comes before its value.
/// </summary>
internal sealed class HeaderReader(RecordReader record, DxfDocument document)
{
    private const int VariableName = 9;

    /// <summary>Before R13 handles are optional, and <c>$HANDLING</c> says whether they are in use.</summary>
    public bool DeclaresHandles { get; private set; }

    public void Read()
    {
        ReadOnlySpan<Tag> fields = record.Fields;
        for (int i = 0; i + 1 < fields.Length; i++)
        {
            if (fields[i].Code == VariableName)
                ReadVariable(record.Name(fields[i]), fields[(i + 1)..]);
        }
    }

    private void ReadVariable(string name, ReadOnlySpan<Tag> following)
    {
        Tag value = following[0];
        switch (name)
        {
            case "$ACADVER":
                ReadVersion(record.Name(value));
                break;
            case "$DWGCODEPAGE":
                document.Map.CodePage = record.Name(value);
                record.Decoder.UseCodePage(document.Map.CodePage);
                break;
            case "$INSUNITS":
                document.UnitCode = record.Int(value);
                break;
            case "$INSBASE" when following is [{ Code: 10 } x, { Code: 20 } y, ..]:
                double z = following is [_, _, { Code: 30 } height, ..] ? record.Double(height) : 0;
                document.BasePoint = new Vec3(record.Double(x), record.Double(y), z);
                break;
            case "$VISRETAIN":
                document.OverridesXrefLayers = record.Int(value) != 0;
                break;
            case "$HANDLING":
                DeclaresHandles = record.Int(value) != 0;
                break;
            case "$HANDSEED" when value.Code == GroupCodes.Handle:
                document.Map.HandleSeed = value;
                document.Map.NextHandle = record.Pointer(value);
                break;
        }
    }

    /// <summary>Takes a label such as AC1015. Anything older than R12 is read as R12.</summary>
    private void ReadVersion(string label)
    {
        if (!label.StartsWith("AC", StringComparison.Ordinal))
            return;
        if (!int.TryParse(label["AC".Length..], CultureInfo.InvariantCulture, out int number))
            return;
        document.Version = (DxfVersion)Math.Max(number, (int)DxfVersion.R12);
        record.Decoder.UseVersion(document.Version);
    }
}
