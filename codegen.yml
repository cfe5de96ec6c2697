schema: schema/schema.graphql
documents: web/**/*.graphql
generates:
  web/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      strictScalars: true
      scalars: { DateTime: string, URL: string, JSON: unknown }
      enumsAsTypes: true
      useTypeImports: true
