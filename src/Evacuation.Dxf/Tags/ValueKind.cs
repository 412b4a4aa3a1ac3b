namespace Evacuation.Dxf;

/// <summary>What a group code's value is.</summary>
internal enum ValueKind
{
    String,
    Double,
    Int16,
    Int32,
    Int64,
    Bool,
    Bytes,
}
